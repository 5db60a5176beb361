package org.aliquot.model;

import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.study.Options;
import sim.engine.SimState;

/** An extension that does one thing, chosen by its setting {@code does}. */
public final class Tester implements Extension {
  private Host host;
  private String does;
  private double amount;

  @Override
  public String name() {
    return "tester";
  }

  @Override
  public void start(Host host, Options options) {
    this.host = host;
    does = options.text("does");
    amount = options.has("amount") ? options.number("amount", -100, 100) : 1;
  }

  @Override
  public void step(SimState state) {
    switch (does) {
      case "spend" ->
          host.recordCost(
              amount
                  * (double)
                      host.yesterday().stream()
                          .filter(event -> event.type() == EventType.SYMPTOMATIC)
                          .count());
      case "draw" ->
          host.recordCost(host.uniform("cost", host.today()) + state.random.nextDouble());
      case "vaccinate" -> host.people().forEach(host::vaccinate);
      case "draw on programme" -> host.people().forEach(host::vaccinateFromProgramme);
      case "isolate" -> {
        if (host.today() == 10) {
          host.network().removeAllEdges();
        }
      }
      case "all" -> {
        host.recordCost(host.uniform("cost", host.today()));
        Person person = host.people().get(state.random.nextInt(host.people().size()));
        host.vaccinate(person);
        host.contactsOf(person, Layer.COMMUNITY)
            .forEach(other -> host.network().removeEdge(host.network().getEdge(person, other)));
      }
      case "linger" -> state.schedule.scheduleRepeating(later -> {});
      case "kill" -> state.kill();
      case "later" -> state.schedule.scheduleOnce(later -> host.recordCost(1));
      case "fail" -> host.people().get(-1).age();
      default -> {}
    }
  }
}
