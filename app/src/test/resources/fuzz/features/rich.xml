<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<featureModel>
	<struct>
		<and abstract="true" mandatory="true" name="Shop">
			<description>A web shop.</description>
			<or mandatory="true" name="Pay">
				<feature name="Card"/>
				<feature name="Bank transfer"/>
				<feature name="Cash"/>
			</or>
			<!-- a comment -->
			<alt name="Search">
				<feature name="Basic"/>
				<feature name="Full"/>
			</alt>
		</and>
	</struct>
	<constraints>
		<rule>
			<description>For the index.</description>
			<imp><var>Full</var><conj><var>Bank transfer</var><not><var>Cash</var></not></conj></imp>
		</rule>
		<rule><atmost1><var>Full</var><var>Bank transfer</var></atmost1></rule>
		<rule><eq><var>Basic</var><disj><var>Card</var><var>Cash</var></disj></eq></rule>
	</constraints>
</featureModel>
