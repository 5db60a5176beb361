package org.aliquot.model.community;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.aliquot.events.Layer;

/** Gathers the links of a community as they are drawn or read. */
final class LinkList {
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList ends = new IntArrayList();

  void add(int one, int other, Layer layer) {
    starts.add(one);
    ends.add(Link.to(other, layer));
  }

  int size() {
    return starts.size();
  }

  /** Each person's links, in order. A link that was added twice counts once. */
  int[][] byPerson(int people) {
    int[] left = new int[people];
    for (int i = 0; i < size(); i++) {
      left[starts.getInt(i)]++;
      left[Link.person(ends.getInt(i))]++;
    }
    int[][] links = new int[people][];
    Arrays.setAll(links, person -> new int[left[person]]);
    for (int i = 0; i < size(); i++) {
      int one = starts.getInt(i);
      int link = ends.getInt(i);
      int other = Link.person(link);
      links[one][--left[one]] = link;
      links[other][--left[other]] = Link.to(one, Link.layer(link));
    }
    Arrays.setAll(links, person -> Link.tidy(links[person]));
    return links;
  }
}
