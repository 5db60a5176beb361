package org.aliquot.cli.commands;

import com.fasterxml.jackson.databind.json.JsonMapper;
import org.aliquot.cli.Aliquot;
import org.aliquot.study.format.Schema;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(name = "schema", description = "Prints the JSON Schema of study files, for an editor.")
public final class SchemaCommand implements Runnable {
  @ParentCommand private Aliquot aliquot;

  @Override
  public void run() {
    aliquot.out().println(new JsonMapper().valueToTree(Schema.ofStudies()).toPrettyString());
  }
}
