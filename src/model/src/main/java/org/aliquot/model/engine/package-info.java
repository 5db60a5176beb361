/** What makes runs fast and repeatable: the agenda, keyed draws and caches. */
@NullMarked
package org.aliquot.model.engine;

import org.jspecify.annotations.NullMarked;
