package org.aliquot.study;

import java.io.Serializable;

/**
 * What decides all that happened before day 1. It is the scenario's own, whatever a strategy
 * changes.
 *
 * @param vaccination the doses that could be given before day 1, with the curves that they keep
 * @param disease settles who the first cases are, and how their infections go
 */
public record Past(Programme vaccination, Disease disease) implements Serializable {}
