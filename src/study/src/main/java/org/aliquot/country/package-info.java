/** The layouts of public data: contact matrices, censuses, life tables and dated series. */
@NullMarked
package org.aliquot.country;

import org.jspecify.annotations.NullMarked;
