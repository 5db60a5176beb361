package org.aliquot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aliquot.events.Layer;
import org.aliquot.model.community.Community;
import org.aliquot.study.Disease;
import org.aliquot.study.Dose;
import org.aliquot.study.InitialState;
import org.aliquot.study.Programme;
import org.aliquot.study.Protection;
import org.aliquot.study.ProtectionCurve;
import org.aliquot.study.Settings;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.network.Edge;
import sim.field.network.Network;
import sim.util.Bag;

/**
 * The model as the most ordinary MASON program: everyone steps every day over their edges, by the
 * daily rule. It shares no code with the engine, only the study's values and the network.
 */
public final class PlainTwin extends SimState {
  /** What the twin and the engine are compared on. The peak is of daily infections. */
  public record Totals(int infections, int peak, int admissions, int deaths, int doses) {}

  private final Settings settings;
  private final double beta;
  private final Network network = new Network(false);
  private final List<Agent> agents = new ArrayList<>();
  private final List<Agent> queue = new ArrayList<>();
  private double[] carried;
  private int[] infections;
  private int admissions;
  private int deaths;
  private int doses;
  private int day;

  public PlainTwin(Community community, Settings settings, double beta) {
    super(1);
    this.settings = settings;
    this.beta = beta;
    Epidemic source = new Epidemic(community, new Run(settings, beta, 1, ""), event -> {});
    source.start();
    source.people().forEach(person -> agents.add(new Agent(person.age())));
    agents.forEach(network::addNode);
    for (Person person : source.people()) {
      for (Object link : source.network().getEdgesOut(person)) {
        Person other = (Person) ((Edge) link).getOtherNode(person);
        if (other.index() > person.index()) {
          network.addEdge(
              agents.get(person.index()), agents.get(other.index()), ((Edge) link).info);
        }
      }
    }
  }

  public Totals run(int replicate) {
    setSeed(replicate);
    start();
    while (day < settings.days()) {
      schedule.step(this);
    }
    return new Totals(
        Arrays.stream(infections).sum(),
        Arrays.stream(infections).max().orElse(0),
        admissions,
        deaths,
        doses);
  }

  @Override
  public void start() {
    super.start();
    agents.forEach(Agent::reset);
    infections = new int[settings.days() + 1];
    admissions = 0;
    deaths = 0;
    doses = 0;
    formQueue();
    carried = new double[settings.vaccination().doses().size()];
    for (day = -400; day < 1; day++) {
      vaccinate();
    }
    day = 0;
    seedCases();
    schedule.scheduleRepeating(
        0,
        0,
        state -> {
          day++;
          vaccinate();
        });
    agents.forEach(agent -> schedule.scheduleRepeating(0, 1, agent));
    schedule.scheduleRepeating(0, 2, state -> agents.forEach(agent -> agent.state = agent.next));
  }

  private List<Agent> shuffled(Predicate<Agent> among) {
    List<Agent> chosen = new ArrayList<>(agents.stream().filter(among).toList());
    Collections.shuffle(chosen, new Random(random.nextLong()));
    return chosen;
  }

  private void formQueue() {
    queue.clear();
    for (Programme.Tier tier : settings.vaccination().priority()) {
      for (Agent agent : shuffled(one -> one.tier == null && tier.ages().contains(one.age))) {
        agent.tier = tier;
        if (random.nextBoolean(settings.vaccination().uptake())) {
          queue.add(agent);
        }
      }
    }
  }

  private void seedCases() {
    InitialState.Recovered recovered = settings.initial().recovered();
    if (recovered != null) {
      for (Agent agent :
          shuffled(one -> true).subList(0, (int) Math.round(recovered.share() * agents.size()))) {
        agent.next = State.RECOVERED;
        agent.state = State.RECOVERED;
        agent.wellSince = 1 - recovered.daysAgo();
      }
    }
    int cases = (int) Math.ceil(settings.initial().exposed() * agents.size() - 1e-9);
    for (Agent agent :
        shuffled(one -> one.protection(Protection::infection) < 1).subList(0, cases)) {
      agent.infect();
      agent.state = agent.next;
    }
  }

  private void vaccinate() {
    List<Dose> all = settings.vaccination().doses();
    for (int k = 0; k < all.size() && (day < 1 || settings.vaccination().active()); k++) {
      int left = Integer.MAX_VALUE;
      if (all.get(k).supply() != null) {
        List<Dose> covered =
            Stream.concat(
                    Stream.of(all.get(k)),
                    all.stream().skip(k + 1).takeWhile(dose -> dose.supply() == null))
                .toList();
        double fraction =
            day < 1 ? 1 : covered.stream().mapToDouble(Dose::fraction).average().orElseThrow();
        carried[k] =
            (day == 1 ? 0 : carried[k]) + all.get(k).supply().on(day) * agents.size() / fraction;
        left = (int) (carried[k] + 1e-9);
        carried[k] -= left;
      }
      boolean anyoneDue =
          k == 0 || (!queue.isEmpty() && (day >= 1 || queue.get(0).doseDays.size() >= k));
      for (int place = 0; anyoneDue && place < queue.size() && left > 0; place++) {
        Agent agent = queue.get(place);
        if (agent.doseDays.size() == k
            && day >= agent.tier.from()
            && agent.state != State.SYMPTOMATIC
            && agent.state != State.ADMITTED
            && agent.state != State.DEAD
            && (k == 0 || day - agent.doseDays.get(k - 1) >= all.get(k).afterDays())) {
          agent.doseDays.add(day);
          doses += day >= 1 ? 1 : 0;
          left--;
        }
      }
    }
  }

  private static double valueAt(
      ProtectionCurve curve, int days, ToDoubleFunction<Protection> risk) {
    double value = 0;
    for (ProtectionCurve.Step step : curve.steps()) {
      value = days >= step.fromDay() ? risk.applyAsDouble(step.protection()) : value;
    }
    return value;
  }

  private final class Agent implements Steppable {
    final int age;
    final List<Integer> doseDays = new ArrayList<>();
    Programme.Tier tier;
    State state;
    State next;
    int wellSince;
    boolean symptoms;
    boolean admitted;
    boolean dies;

    Agent(int age) {
      this.age = age;
    }

    void reset() {
      doseDays.clear();
      tier = null;
      state = State.SUSCEPTIBLE;
      next = state;
    }

    @Override
    public void step(SimState simulation) {
      Disease.MeanDays mean = settings.disease().meanDays();
      switch (state) {
        case SUSCEPTIBLE, RECOVERED -> risk();
        case EXPOSED -> leave(mean.latent(), symptoms ? State.PRESYMPTOMATIC : State.ASYMPTOMATIC);
        case PRESYMPTOMATIC -> leave(mean.presymptomatic(), State.SYMPTOMATIC);
        case ASYMPTOMATIC -> leave(mean.asymptomatic(), State.RECOVERED);
        case SYMPTOMATIC ->
            leave(
                admitted ? mean.toAdmission() : mean.symptomatic(),
                admitted ? State.ADMITTED : State.RECOVERED);
        case ADMITTED ->
            leave(dies ? mean.toDeath() : mean.toDischarge(), dies ? State.DEAD : State.RECOVERED);
        case DEAD -> {}
      }
    }

    void risk() {
      double pressure = 0;
      Bag edges = network.getEdgesOut(this);
      for (int i = 0; i < edges.size(); i++) {
        Edge edge = (Edge) edges.get(i);
        double weight =
            edge.info == Layer.HOUSEHOLD ? settings.transmission().householdWeight() : 1;
        pressure += weight * ((Agent) edge.getOtherNode(this)).infectiousness();
      }
      if (pressure > 0
          && random.nextDouble()
              < 1 - Math.exp(-beta * (1 - protection(Protection::infection)) * pressure)) {
        infections[day]++;
        infect();
      }
    }

    double infectiousness() {
      return switch (state) {
        case SYMPTOMATIC -> 1;
        case PRESYMPTOMATIC -> settings.disease().infectiousness().presymptomatic();
        case ASYMPTOMATIC -> settings.disease().infectiousness().asymptomatic();
        default -> 0;
      };
    }

    void infect() {
      Disease disease = settings.disease();
      int group = settings.population().groupOf(age);
      double ill = disease.symptomRisk().get(group);
      double severe = ill * disease.admissionRisk().get(group);
      double pSymptoms = ill * (1 - protection(Protection::symptoms));
      double pAdmission = Math.min(pSymptoms, severe * (1 - protection(Protection::admission)));
      double pDeath =
          Math.min(
              pAdmission,
              severe * disease.deathRisk().get(group) * (1 - protection(Protection::death)));
      symptoms = random.nextDouble() < pSymptoms;
      admitted = symptoms && random.nextDouble() < pAdmission / pSymptoms;
      dies = admitted && random.nextDouble() < pDeath / pAdmission;
      next = State.EXPOSED;
    }

    void leave(double meanDays, State to) {
      if (random.nextDouble() < 1 / meanDays) {
        next = to;
        wellSince = day + 1;
        admissions += to == State.ADMITTED ? 1 : 0;
        deaths += to == State.DEAD ? 1 : 0;
      }
    }

    double protection(ToDoubleFunction<Protection> risk) {
      double best =
          state == State.RECOVERED
              ? valueAt(settings.disease().immunity(), day - wellSince, risk)
              : 0;
      for (int k = 0; k < doseDays.size(); k++) {
        Dose dose = settings.vaccination().doses().get(k);
        boolean reduced = doseDays.get(k) >= 1 && dose.fraction() < 1;
        int since = day - doseDays.get(k) - dose.onsetDays();
        if (since >= 0) {
          best =
              Math.max(
                  best,
                  reduced
                      ? dose.efficacyScale()
                          * valueAt(dose.efficacy(), since + dose.headStartDays(), risk)
                      : valueAt(dose.efficacy(), since, risk));
        }
      }
      return best;
    }
  }
}
