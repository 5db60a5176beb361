package org.aliquot.economics;

import java.util.List;
import org.aliquot.events.ResultFiles;
import org.aliquot.geo.Feature;
import org.aliquot.geo.GeoJson;
import org.aliquot.input.WholeFile;
import org.aliquot.study.Cautions;
import org.aliquot.study.Study;

/** A priced study, with the findings of each of its scenarios. */
public record Results(Study study, List<Findings> findings, Cautions cautions) {
  /** Writes each table as CSV, and all of them as a workbook. */
  public void writeTo(ResultFiles files) {
    List<ResultTable> tables = new ResultTables(this).all();
    tables.forEach(table -> files.writeTable(table.sheet(), table::writeTo));
    List<Feature> regions = RegionResults.asFeatures(findings);
    if (!regions.isEmpty()) {
      WholeFile.write(files.folder().resolve(ResultFiles.MAP), out -> GeoJson.write(regions, out));
    }
    WholeFile.write(
        files.folder().resolve(ResultFiles.WORKBOOK), out -> Spreadsheet.write(tables, out));
  }
}
