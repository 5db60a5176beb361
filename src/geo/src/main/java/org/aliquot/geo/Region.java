package org.aliquot.geo;

import java.io.Serializable;
import org.locationtech.jts.geom.Geometry;

/** A part of the map, with the people who live there in reality. */
public record Region(String name, double population, Geometry shape) implements Serializable {}
