/** Benchmarks. They read {@code params/}, so they run from the project's root. */
@NullMarked
package org.aliquot.bench;

import org.jspecify.annotations.NullMarked;
