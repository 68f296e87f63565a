package org.ossbba.outcome.branching;

/** Where to split a box. */
public record Branch(int axis, double cut) {}
