/** What multiplies a study's runs: sweeps, and draws of uncertain values. */
@NullMarked
package org.aliquot.study.design;

import org.jspecify.annotations.NullMarked;
