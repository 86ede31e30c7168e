<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<configuration>
	<feature automatic="selected" name="Car"/>
	<feature manual="selected" name="Manual"/>
	<feature manual="selected" name="HandsFree"/>
	<feature manual="unselected" name="Radio"/>
</configuration>
