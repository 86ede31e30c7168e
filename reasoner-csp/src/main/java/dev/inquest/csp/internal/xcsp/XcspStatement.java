package dev.inquest.csp.internal.xcsp;

import java.util.List;

/**
 * One suspect of a file.
 *
 * @param origin the element that stands for it: a constraint, one of a group's arguments, a whole
 *     group, or a slide, which its steps share
 * @param instances its constraints, with all parameters filled in
 * @param arguments what filled them in, where it is one step of a slide; else empty
 */
record XcspStatement(
    String id, Element origin, List<Element> instances, String note, List<String> arguments) {}
