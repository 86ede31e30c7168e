/**
 * What HermiT's hypertableau runs on: clauses made from axioms, and a theory of data values.
 * HermiT's own translation and datatypes give wrong verdicts; docs/owl-reasoners.md lists them.
 */
@NullMarked
package dev.inquest.owl.internal.reasoning.hermit;

import org.jspecify.annotations.NullMarked;
