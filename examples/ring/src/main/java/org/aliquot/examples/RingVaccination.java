package org.aliquot.examples;

import org.aliquot.events.Event;
import org.aliquot.events.EventType;
import org.aliquot.events.Layer;
import org.aliquot.model.Extension;
import org.aliquot.model.Host;
import org.aliquot.model.Person;
import org.aliquot.study.Options;
import sim.engine.SimState;

/** Offers a first dose to the contacts of each case on the day after its symptoms begin. */
public final class RingVaccination implements Extension {
  private Host host;
  private double acceptance;
  private double tracingCost;
  private double dailySupply;
  private double stock;

  @Override
  public String name() {
    return "ring";
  }

  @Override
  public void start(Host host, Options options) {
    this.host = host;
    acceptance = options.number("acceptance", 0, 1);
    tracingCost = options.number("tracingCost", 0, 1e9);
    dailySupply = options.number("supply", 0, 1) * host.people().size();
  }

  @Override
  public void step(SimState state) {
    stock += dailySupply;
    for (Event event : host.yesterday()) {
      if (event.type() == EventType.SYMPTOMATIC) {
        host.recordCost(tracingCost);
        for (Layer layer : new Layer[] {Layer.HOUSEHOLD, Layer.COMMUNITY}) {
          host.contactsOf(host.people().get(event.person()), layer).forEach(this::offer);
        }
      }
    }
  }

  private void offer(Person contact) {
    // Drawn for the person alone, so the same people accept on every day and in every strategy.
    boolean accepts = host.uniform("accepts", contact.index()) < acceptance;
    double needed = host.vaccineFor(contact);
    if (accepts && contact.doses() == 0 && needed <= stock && host.vaccinate(contact)) {
      stock -= needed;
    }
  }
}
