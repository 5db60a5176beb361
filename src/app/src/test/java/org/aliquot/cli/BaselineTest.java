package org.aliquot.cli;

import static java.util.stream.Collectors.toCollection;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.aliquot.events.folder.ResultFiles;
import org.aliquot.input.Api;
import org.aliquot.report.Tables;
import org.aliquot.study.format.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/**
 * What programs are written against: the public API, the commands' flags, the study's keys and the
 * tables' columns. A line of the baseline must never go. To take in new ones, run the tests with
 * {@code -Dbaseline=add}.
 */
class BaselineTest {
  private static final Path BASELINE = Path.of("src/testdata/baseline.txt");
  @TempDir Path temp;

  @Test
  void nothingIsLostAndNothingIsAddedUnnoticed() throws IOException {
    SortedSet<String> now =
        Stream.of(
                api(),
                flags(),
                keys("", new JsonMapper().valueToTree(Schema.ofStudies())),
                columns())
            .flatMap(lines -> lines)
            .collect(toCollection(TreeSet::new));
    List<String> promised = Files.readAllLines(BASELINE);
    assertThat(promised.stream().filter(line -> !now.contains(line)))
        .as("what released programs may use, and is gone")
        .isEmpty();
    if ("add".equals(System.getProperty("baseline"))) {
      Files.write(BASELINE, now);
    }
    now.removeAll(Files.readAllLines(BASELINE));
    assertThat(now)
        .as("new, and to be kept for good; if that is meant, run with -Dbaseline=add")
        .isEmpty();
  }

  private static Stream<String> api() {
    return new ClassFileImporter()
            .withImportOption(
                location -> !location.contains("test-classes") && !location.contains("-tests.jar"))
            .importPackages("org.aliquot")
            .stream()
            .filter(type -> type.isAnnotatedWith(Api.class))
            .map(JavaClass::reflect)
            .flatMap(BaselineTest::membersOf)
            .map(
                line ->
                    "api "
                        + line.replaceAll("\\b(public|final|synchronized) |\\bjava\\.[a-z.]+", ""));
  }

  private static Stream<String> membersOf(Class<?> type) {
    Stream<String> code =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredMethods()), Stream.of(type.getConstructors()))
            .filter(
                member ->
                    Modifier.isPublic(member.getModifiers())
                        && !member.isSynthetic()
                        && !member.isAnnotationPresent(Api.Internal.class)
                        && !member.getName().matches("equals|hashCode|toString"))
            .map(Executable::toGenericString)
            .filter(BaselineTest::mentionsOnlyApi);
    // A method more to implement would break every extension, so those are one line.
    String toImplement =
        type.isInterface()
            ? Stream.of(type.getMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList()
                .toString()
            : "";
    return Stream.of(
            Stream.of((type.getName() + " " + toImplement).strip()),
            code,
            Stream.of(type.getDeclaredFields())
                .filter(field -> Modifier.isPublic(field.getModifiers()))
                .map(field -> type.getName() + "." + field.getName()))
        .flatMap(lines -> lines);
  }

  private static boolean mentionsOnlyApi(String signature) {
    return Pattern.compile("org\\.aliquot\\.[a-z.]+[A-Z][\\w$]*")
        .matcher(signature)
        .results()
        .allMatch(
            name ->
                ReflectionSupport.tryToLoadClass(name.group())
                    .toOptional()
                    .orElseThrow()
                    .isAnnotationPresent(Api.class));
  }

  private static Stream<String> flags() {
    return Stream.of(Aliquot.class.getAnnotation(Command.class).subcommands())
        .map(CommandLine.Model.CommandSpec::forAnnotatedObject)
        .flatMap(
            command ->
                Stream.concat(
                    Stream.of(
                        "command "
                            + command.name()
                            + " requires "
                            + command.args().stream()
                                .filter(CommandLine.Model.ArgSpec::required)
                                .map(CommandLine.Model.ArgSpec::paramLabel)
                                .sorted()
                                .toList()),
                    command.options().stream()
                        .flatMap(
                            option ->
                                Stream.of(option.names())
                                    .map(
                                        name ->
                                            "command "
                                                + command.name()
                                                + " "
                                                + name
                                                + " takes "
                                                + option.arity()))));
  }

  private static Stream<String> keys(String path, JsonNode schema) {
    return Stream.of(
            schema
                .path("properties")
                .propertyStream()
                .flatMap(
                    key ->
                        Stream.concat(
                            Stream.of("key " + path + key.getKey()),
                            keys(path + key.getKey() + ".", key.getValue()))),
            schema
                .path("definitions")
                .propertyStream()
                .flatMap(kind -> keys("(" + kind.getKey() + " file).", kind.getValue())),
            Stream.concat(
                    schema.path("anyOf").valueStream(),
                    Stream.of("items", "additionalProperties").filter(schema::has).map(schema::get))
                .flatMap(part -> keys(path, part)))
        .flatMap(lines -> lines);
  }

  private Stream<String> columns() {
    Ran.small(
        temp,
        "--set=extensions.tester.does=spend",
        Ran.set("population.riskGroups=[{'name':'a','share':0.3}]"),
        "--set=population.regions.file=src/testdata/regions.geojson",
        Ran.set("uncertainty.parameters.economics.deliveryCost={'values':[1,2]}"));
    Map<String, String> tables =
        new HashMap<>(Map.of("trace", Ran.aliquot("trace", Ran.SMALL, "--strategy=full").out()));
    List<Object> more = List.of("--out", temp.resolve("more"), "--no-report");
    Ran.aliquot(
            "optimise",
            "src/testdata/fit.json",
            more,
            "--replicates=1",
            Ran.set("population.households=1000"),
            Ran.set("choices={'vaccination.uptake':{'among':[1]}}"))
        .succeeded();
    Ran.aliquot(
            "fit",
            "src/testdata/fit.json",
            "--out",
            temp.resolve("fitted"),
            "--no-report",
            "--replicates=1",
            "--backtest=2",
            Ran.set("population.households=1000"))
        .succeeded();
    Ran.aliquot(
            "stress", Ran.SMALL, "--out", temp.resolve("stressed"), "--no-report", "--replicates=1")
        .succeeded();
    Ran.aliquot("evsi", temp, "--parameter=economics.deliveryCost", "--sd=1", "--no-report")
        .succeeded();
    Stream.of(ResultFiles.Sheet.values())
        .forEach(
            table ->
                tables.put(
                    table.file(),
                    Tables.text(
                        Stream.of(
                                temp,
                                temp.resolve("more"),
                                temp.resolve("stressed"),
                                temp.resolve("fitted"))
                            .map(folder -> folder.resolve(table.file()))
                            .filter(Files::exists)
                            .findFirst()
                            .orElseThrow())));
    return tables.entrySet().stream()
        .flatMap(
            table ->
                Tables.rows(table.getValue()).get(0).keySet().stream()
                    .map(column -> "column " + table.getKey() + " " + column));
  }
}
