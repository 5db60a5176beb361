package org.aliquot.model.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.aliquot.model.disease.Course;
import org.aliquot.model.disease.Course.Outcome;
import org.junit.jupiter.api.Test;

class PackedCourseTest {
  @Test
  void itsTwoNumbersGiveItBack() {
    Random random = new Random(1);
    for (int i = 0; i < 1_000; i++) {
      int[] ends = random.ints(4, 0, 65_536).sorted().toArray();
      Course course =
          new Course(
              Outcome.values()[i % 4],
              ends[0],
              ends[1],
              ends[2],
              ends[3],
              (float) (100 * random.nextExponential()),
              random.nextInt(300));
      assertThat(PackedCourse.unpack(PackedCourse.days(course), PackedCourse.kind(course)))
          .isEqualTo(course);
    }
  }

  @Test
  void aVeryLongStayEndsAfterAnyRunAndSpoilsNoOther() {
    Course course = new Course(Outcome.ADMISSION, 3, 5, 70_000, 1_000_000, 1, 0);
    assertThat(PackedCourse.unpack(PackedCourse.days(course), PackedCourse.kind(course)))
        .isEqualTo(new Course(Outcome.ADMISSION, 3, 5, 65_535, 65_535, 1, 0));
  }
}
