/** Combinational circuits: netlists, their observations, and the wires that can be probed. */
@NullMarked
package dev.inquest.sat.internal.netlist;

import org.jspecify.annotations.NullMarked;
