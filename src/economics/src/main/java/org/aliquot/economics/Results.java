package org.aliquot.economics;

import java.util.List;
import org.aliquot.events.ResultFiles;
import org.aliquot.events.WholeFile;
import org.aliquot.study.Study;

/** A priced study, with the findings of each of its scenarios. */
public record Results(Study study, List<Findings> findings) {
  /** Writes each table as CSV, and all of them as a workbook. */
  public void writeTo(ResultFiles files) {
    List<ResultTable> tables = new ResultTables(this).all();
    tables.forEach(table -> files.writeTable(table.sheet(), table::writeTo));
    WholeFile.write(
        files.folder().resolve(ResultFiles.WORKBOOK), out -> Spreadsheet.write(tables, out));
  }
}
