package org.aliquot.gui.network;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.aliquot.model.community.Community;

/** Where people stand: each household is a cluster, at a place that means nothing. */
public final class Positions {
  /** The field is this wide, and 1 high. */
  static final double WIDTH = 1.55;

  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
  private static final int LARGEST_RING = 6;

  private final Community community;

  private final double[] x;
  private final double[] y;
  private final double[] radii;

  public Positions(Community community) {
    this.community = community;
    x = new double[community.size()];
    y = new double[x.length];
    radii = new double[x.length];
    List<IntArrayList> homes = findHouseholds();
    // Generated households come in order of size.
    Collections.shuffle(homes, new Random(1));
    int columns = (int) Math.ceil(Math.sqrt(homes.size() * WIDTH * Math.sqrt(0.75)));
    int rows = (homes.size() + columns - 1) / columns;
    double across = WIDTH / (columns + 0.5);
    for (int home = 0; home < homes.size(); home++) {
      int row = home / columns;
      place(
          homes.get(home),
          (home % columns + 0.5 + row % 2 / 2.0) * across,
          (row + 0.5) / rows,
          Math.min(across, 1.1 / rows));
    }
  }

  private List<IntArrayList> findHouseholds() {
    Map<Integer, IntArrayList> homes = new LinkedHashMap<>();
    for (int person = 0; person < community.size(); person++) {
      homes.computeIfAbsent(community.householdOf(person), first -> new IntArrayList()).add(person);
    }
    return new ArrayList<>(homes.values());
  }

  private void place(IntArrayList members, double centreX, double centreY, double cell) {
    int size = members.size();
    double radius = cell * Math.min(0.125, 0.33 / Math.sqrt(size));
    for (int i = 0; i < size; i++) {
      double distance;
      double angle;
      if (size <= LARGEST_RING + 1) {
        int ring = Math.min(size, LARGEST_RING);
        distance = size == 1 || i == ring ? 0 : 1.1 * radius / Math.sin(Math.PI / ring);
        angle = 2 * Math.PI * i / ring + members.getInt(0);
      } else {
        distance = 0.38 * cell * Math.sqrt((i + 0.5) / size);
        angle = i * GOLDEN_ANGLE;
      }
      x[members.getInt(i)] = centreX + distance * Math.cos(angle);
      y[members.getInt(i)] = centreY + distance * Math.sin(angle);
      radii[members.getInt(i)] = radius;
    }
  }

  public Community community() {
    return community;
  }

  double x(int person) {
    return x[person];
  }

  double y(int person) {
    return y[person];
  }

  double radius(int person) {
    return radii[person];
  }
}
