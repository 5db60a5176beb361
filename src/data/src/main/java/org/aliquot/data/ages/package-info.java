/** Tables by age: censuses, risks, life tables and contact matrices. */
@NullMarked
package org.aliquot.data.ages;

import org.jspecify.annotations.NullMarked;
