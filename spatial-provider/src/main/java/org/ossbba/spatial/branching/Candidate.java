package org.ossbba.spatial.branching;

/** A split, with its variable's share of the blame for the relaxation's point. */
public record Candidate(Branch branch, double blame) {}
