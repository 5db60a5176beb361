package org.aliquot.study.people;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.aliquot.input.InputFile;
import org.aliquot.tables.DataFile;
import org.jspecify.annotations.Nullable;

/**
 * The {@code regions} block: a map, and where its names and populations come from.
 *
 * @param name the attribute with the names; null to look for it
 * @param attribute with the populations; null to look for it, or if there is a {@code table}
 * @param where only shapes with these values of these attributes count
 */
public record RegionSource(
    InputFile file,
    @Nullable String name,
    @Nullable String attribute,
    @Nullable DataFile table,
    Map<String, String> rename,
    List<String> skip,
    Map<String, String> where)
    implements Serializable {}
