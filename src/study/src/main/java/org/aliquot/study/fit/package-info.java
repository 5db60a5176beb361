/** What a study is fitted to. */
@NullMarked
package org.aliquot.study.fit;

import org.jspecify.annotations.NullMarked;
