package org.aliquot.study.keys;

import static java.util.Objects.requireNonNull;
import static org.aliquot.study.format.Key.key;
import static org.aliquot.study.format.Types.FLAG;
import static org.aliquot.study.format.Types.dated;
import static org.aliquot.study.format.Types.day;
import static org.aliquot.study.format.Types.number;
import static org.aliquot.study.format.Types.object;
import static org.aliquot.study.format.Types.oneOf;
import static org.aliquot.study.format.Types.oneOrSeries;
import static org.aliquot.study.format.Types.record;
import static org.aliquot.study.format.Types.whole;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aliquot.input.Digits;
import org.aliquot.study.Limits;
import org.aliquot.study.fit.Fit;
import org.aliquot.study.fit.Observed;
import org.aliquot.study.format.Assignment;
import org.aliquot.study.format.Field;
import org.aliquot.study.format.Key;
import org.aliquot.study.format.Range;
import org.aliquot.study.format.Section;
import org.aliquot.study.format.Types;
import org.aliquot.study.format.ValueType;
import org.aliquot.study.json.Node;
import org.aliquot.study.json.NodeMaker;
import org.aliquot.study.time.Series;
import org.jspecify.annotations.Nullable;

/** The keys under {@code fit}. */
public final class FitKeys {
  private static final String TO_BE_FITTED = "fit";
  private static final ValueType<Series> SHARE_BY_DAY =
      oneOrSeries(number(Range.FRACTION), Range.FRACTION);

  /** Beside a file's own keys, or beside points. */
  private static final Key[] OF_REPORTS = {
    key(
            "reported",
            SHARE_BY_DAY.or(oneOf(TO_BE_FITTED)).called("share, series or \"fit\""),
            "The share that is reported. Fit it only where another observation pins it.")
        .byDefault("1"),
    key("delayDays", number(Range.from(0, 100)), "The mean delay from an event to its report.")
        .byDefault("0")
  };

  public static final List<String> REPORT_KEYS = Stream.of(OF_REPORTS).map(Key::name).toList();

  private static final ValueType<Section> COUNTS =
      object(
              object(
                  key(
                      "points",
                      dated(Range.SIGNED, Series.Point::new)
                          .list(1, Integer.MAX_VALUE, Types::checkIsLater),
                      "In place of a file: pairs of a day or date and the count up to it."),
                  key("cumulative", FLAG, "Whether each count includes those before it.")
                      .byDefault("false")),
              OF_REPORTS)
          .or(object(FileKeys.COUNTS, OF_REPORTS));

  private static final ValueType<Fit.Survey> SURVEY =
      record(
          Fit.Survey.class,
          key("day", day(1, Limits.DAYS), "The last day whose infections it would show."),
          key(
              "positive",
              number(Range.from(0, 1e9)),
              "How many had been infected, after any correction for the test."),
          key(
              "tested",
              number(Range.from(1, 1e9)),
              "How many were tested; fewer, to allow for a design effect."));

  static final ValueType<Section> FIT =
      object(
          key(
                  "until",
                  day(1, Limits.DAYS),
                  "Later observations are not used, and are drawn as a test of the projection.")
              .optional("the last observation"),
          key(
              "observations",
              object(
                  key(
                          "deaths",
                          COUNTS,
                          "Counts among the people that the study represents: daily, weekly or"
                              + " cumulative.")
                      .optional("none"),
                  key("admissions", COUNTS.called("as deaths"), "The same of admissions.")
                      .optional("none"),
                  key("cases", COUNTS.called("as deaths"), "The same of onsets of symptoms.")
                      .optional("none"),
                  key("everInfected", SURVEY.list(0, 1000, FitKeys::checkSurvey), "Serosurveys.")
                      .byDefault("[]", "none")),
              "What has been observed."),
          key("changesEvery", whole(2, Limits.DAYS), "Beta takes a new value every so many days.")
              .byDefault("14")
              .insteadOf("changesOn"),
          key("changesOn", day(2, Limits.DAYS).list(), "Or on these days.")
              .optional("none")
              .insteadOf("changesEvery"),
          key(
                  "draws",
                  whole(1, Limits.DRAWS),
                  "Fitted trajectories. They take the place of replicates.")
              .byDefault("100"),
          key(
                  "mostPeople",
                  whole(1, Limits.PEOPLE),
                  "For a small outbreak the community is enlarged, up to so many people.")
              .byDefault("500000"));

  private FitKeys() {}

  private static void checkSurvey(List<Fit.Survey> earlier, Fit.Survey survey, Field field) {
    if (survey.positive() > survey.tested()) {
      throw field.refuse("more are positive than were tested");
    }
  }

  /** The study's fit; null if it has none. */
  public static @Nullable Fit read(Section top) {
    if (!(top.value("fit") instanceof Section block)) {
      return null;
    }
    if (!top.value("paired", Boolean.class)) {
      throw top.get("paired")
          .refuse(
              "a fit belongs to one replicate's luck, which its strategies must share; leave it"
                  + " true");
    }
    int days = top.value("days", Integer.class);
    Double among = (Double) top.value("population", Section.class).value("represents");
    Section observations = block.value("observations", Section.class);
    List<Fit.Survey> surveys =
        ((List<?>) requireNonNull(observations.value("everInfected")))
            .stream().map(Fit.Survey.class::cast).toList();
    List<Observed> series =
        Stream.of(Observed.Kind.values())
            .filter(kind -> observations.has(kind.label()))
            .map(kind -> observed(kind, observations.value(kind.label(), Section.class)))
            .toList();
    int last =
        IntStream.concat(
                series.stream()
                    .flatMap(one -> one.within(1, days).counts().stream())
                    .mapToInt(Observed.Count::last),
                surveys.stream().mapToInt(Fit.Survey::day).filter(day -> day <= days))
            .max()
            .orElse(days);
    int until = block.value("until") instanceof Integer given ? given : last;
    if (until > days) {
      throw block
          .get("until")
          .refuse("that is after the study's last day, day " + days + "; raise days");
    }
    LocalDate start = top.value("start", LocalDate.class);
    series.forEach(one -> check(one, until, among, start, observations.get(one.kind().label())));
    boolean hasSurvey = surveys.stream().anyMatch(one -> one.day() <= until);
    if (series.stream().allMatch(one -> one.within(1, until).total() <= 0)
        && surveys.stream().noneMatch(one -> one.day() <= until && one.positive() > 0)) {
      throw block
          .get("observations")
          .refuse(
              series.isEmpty() && !hasSurvey
                  ? "it has no deaths, admissions, cases or survey up to day "
                      + until
                      + ", so there is nothing to fit"
                  : "every count up to "
                      + start.plusDays(until - 1L)
                      + " is zero, so there is no outbreak to fit; check the column, \"where\" and"
                      + " fit.until");
    }
    if (!hasSurvey && series.stream().allMatch(one -> one.reported() == null)) {
      throw observations
          .value(series.get(0).kind().label(), Section.class)
          .get("reported")
          .refuse(
              "no other observation pins it; give the share, or add a survey or counts whose share"
                  + " is known");
    }
    return new Fit(
        until,
        series,
        surveys,
        changes(block, until),
        block.value("draws", Integer.class),
        block.value("mostPeople", Integer.class),
        among);
  }

  private static Observed observed(Observed.Kind kind, Section section) {
    List<Series.Point> points =
        ((List<?>) requireNonNull(section.value("points")))
            .stream().map(Series.Point.class::cast).toList();
    boolean isFitted =
        section
            .find("reported")
            .filter(
                field ->
                    field.node() instanceof Node.Scalar text && text.text().equals(TO_BE_FITTED))
            .isPresent();
    Series reported = isFitted ? null : section.value("reported", Series.class);
    if (reported != null && reported.points().isEmpty()) {
      throw section.get("reported").refuse("it needs a number, or at least one point");
    }
    return new Observed(
        kind,
        Observed.countsOf(points, section.value("cumulative", Boolean.class)),
        reported,
        section.value("delayDays", Double.class),
        false);
  }

  private static void check(
      Observed all, int until, @Nullable Double among, LocalDate start, Field field) {
    Observed used = all.within(1, until);
    if (used.counts().isEmpty()) {
      String own =
          all.counts().isEmpty()
              ? "one running total gives no count"
              : "its reports are from "
                  + start.plusDays(all.counts().get(0).first() - 1L)
                  + " to "
                  + start.plusDays(all.counts().get(all.counts().size() - 1).last() - 1L);
      throw field.refuse(
          own
              + ", and none lies within the days to be fitted, "
              + start
              + " to "
              + start.plusDays(until - 1L)
              + "; check start, days and fit.until");
    }
    double events =
        used.counts().stream()
            .mapToDouble(count -> count.value() / all.reportedOn(count.last()))
            .sum();
    if (among != null && events > among * (all.kind() == Observed.Kind.DEATHS ? 1 : 10)) {
      throw field.refuse(
          "that is "
              + Digits.few(events, 4)
              + " "
              + all.kind().label()
              + " among "
              + Digits.few(among, 12)
              + " people; check population.represents, \"reported\", and whether the counts are"
              + " \"cumulative\"");
    }
  }

  /** A last period of under half the usual length joins the one before. */
  private static List<Integer> changes(Section block, int until) {
    int every = block.value("changesEvery", Integer.class);
    List<Integer> days =
        block.value("changesOn") instanceof List<?> listed
            ? listed.stream()
                .map(Integer.class::cast)
                .filter(day -> day <= until)
                .distinct()
                .sorted()
                .toList()
            : IntStream.iterate(
                    1 + every,
                    day -> day + every / 2 <= until + 1 && day <= until,
                    day -> day + every)
                .boxed()
                .toList();
    if (days.size() > Limits.FITTED_PERIODS) {
      throw block
          .find("changesOn")
          .or(() -> block.find("changesEvery"))
          .orElseGet(() -> block.get("observations"))
          .refuse(
              "that makes "
                  + days.size()
                  + " changes of beta, and the limit is "
                  + Limits.FITTED_PERIODS
                  + "; raise fit.changesEvery");
    }
    return days;
  }

  /**
   * The study as it is simulated: the fit takes the place of beta and the first cases, and the
   * strategies part when it ends.
   */
  public static Node.Mapping withDefaults(Node.Mapping tree, Fit fit) {
    NodeMaker nodes = new NodeMaker(tree.origin());
    Node.Mapping fitted =
        Assignment.applyAll(
            List.of(
                new Assignment("transmission.beta", nodes.number(0)),
                new Assignment("initial.exposed", nodes.number(0))),
            tree);
    return tree.get("strategiesFrom") == null
        ? fitted.with("strategiesFrom", nodes.number(Math.min(Limits.DAYS, fit.until() + 1)))
        : fitted;
  }
}
