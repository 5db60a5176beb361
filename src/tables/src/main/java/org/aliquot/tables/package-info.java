/** The one reader of users' tables. {@link org.aliquot.tables.Table} is the way in. */
@NullMarked
package org.aliquot.tables;

import org.jspecify.annotations.NullMarked;
