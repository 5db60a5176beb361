package org.aliquot.input;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type of the public API, which later releases keep. Its public members count if they
 * mention only such types, the JDK's and MASON's, and are not {@link Internal}. Every other type is
 * public only so that another module can reach it, and may change.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Api {
  /** Marks a member that is not part of the API. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.METHOD, ElementType.CONSTRUCTOR})
  @interface Internal {}
}
