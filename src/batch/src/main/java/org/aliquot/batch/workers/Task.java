package org.aliquot.batch.workers;

import java.io.Serializable;
import org.aliquot.model.community.Community;

/** One simulation and what is kept of it. It is the same wherever and whenever it is performed. */
public interface Task<R> extends Serializable {
  R perform(Community community, Simulator simulator);
}
