package org.aliquot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aliquot.events.Layer;
import org.aliquot.model.community.Community;
import org.aliquot.study.Settings;
import org.aliquot.study.disease.Disease;
import org.aliquot.study.disease.InitialState;
import org.aliquot.study.disease.Stay;
import org.aliquot.study.disease.Transmissibility;
import org.aliquot.study.disease.Variant;
import org.aliquot.study.people.Population;
import org.aliquot.study.people.RiskGroup;
import org.aliquot.study.time.Series;
import org.aliquot.study.vaccine.Dose;
import org.aliquot.study.vaccine.EfficacyIs;
import org.aliquot.study.vaccine.Programme;
import org.aliquot.study.vaccine.Protection;
import org.aliquot.study.vaccine.ProtectionCurve;
import org.aliquot.study.vaccine.Stock;
import org.hipparchus.random.RandomDataGenerator;
import sim.engine.Sequence;
import sim.engine.SimState;
import sim.engine.Steppable;
import sim.field.network.Edge;
import sim.field.network.Network;
import sim.util.Bag;

/**
 * The model as the most ordinary MASON program: everyone steps every day, by the daily rule over
 * their edges. It shares no code with the engine, only the study's values and the network.
 */
public final class PlainTwin extends SimState {
  /** What the twin and the engine are compared on. The peak is of daily infections. */
  public record Totals(int infections, int peak, int admissions, int deaths, int doses) {}

  private static final double[] NO_PROTECTION = {1, 1, 1, 1, 1};

  private final Settings settings;
  private final double beta;
  private final List<Variant> variants;
  private final Network network = new Network(false);
  private final List<Agent> agents = new ArrayList<>();
  private final List<Agent> queue = new ArrayList<>();
  private final RandomDataGenerator gammas = new RandomDataGenerator();

  /** What each age group's cases shed today on those whom they meet afresh, by variant. */
  private double[][] shed;

  private Transmissibility today;
  private double factor;
  private double outside;
  private double[] imports;
  private double[][] meetings;
  private double[] carried;
  private double carriedInjections;
  private int injections;
  private double stock;
  private int[] infections;
  private int admissions;
  private int deaths;
  private int doses;
  private int day;

  public PlainTwin(Community community, Settings settings, double beta) {
    super(1);
    this.settings = settings;
    this.beta = beta;
    variants = settings.allVariants();
    Epidemic source = new Epidemic(community, new Run(settings, beta, 1, ""), event -> {});
    source.start();
    source.people().forEach(person -> agents.add(new Agent(person.age(), person.riskGroup())));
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
    gammas.setSeed(replicate);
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
    meetings = meetings();
    carried = new double[settings.vaccination().doses().size()];
    carriedInjections = 0;
    stock = 0;
    for (day = -40; day < 1; day++) {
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
          today = settings.phases().on(day).transmission();
          factor = today.factor().on(day, 1);
          outside = today.communityFactor().on(day, 1);
          imports =
              IntStream.range(0, variants.size())
                  .mapToDouble(kind -> settings.imports(kind, day))
                  .toArray();
          shed = new double[variants.size()][meetings.length];
          for (Agent one : agents) {
            Arrays.fill(one.pressure, 0);
          }
          agents.forEach(Agent::shed);
        });
    schedule.scheduleRepeating(0, 1, new Sequence(agents.toArray(Steppable[]::new)));
    schedule.scheduleRepeating(0, 2, state -> agents.forEach(agent -> agent.state = agent.next));
  }

  /** Daily meetings of one pair of people, by their age groups, at an activity of 1. */
  private double[][] meetings() {
    Population.Generated recipe = (Population.Generated) settings.population().source();
    double[] sizes = new double[recipe.contacts().size()];
    agents.forEach(agent -> sizes[agent.group] += agent.risk.activity());
    double[][] rates = new double[sizes.length][sizes.length];
    for (int a = 0; a < sizes.length; a++) {
      for (int b = 0; b < sizes.length; b++) {
        rates[a][b] =
            recipe.mixing()
                * (sizes[a] * recipe.contacts().get(a).get(b)
                    + sizes[b] * recipe.contacts().get(b).get(a))
                / (2 * sizes[a] * sizes[b]);
      }
    }
    return rates;
  }

  private List<Agent> shuffled(Predicate<Agent> among) {
    List<Agent> chosen = new ArrayList<>(agents.stream().filter(among).toList());
    Collections.shuffle(chosen, new Random(random.nextLong()));
    return chosen;
  }

  private void formQueue() {
    queue.clear();
    List<Double> uptake = settings.vaccination().uptake();
    for (Programme.Tier tier : settings.vaccination().priority()) {
      Set<Agent> willing = new HashSet<>();
      for (double share : new TreeSet<>(uptake)) {
        List<Agent> asked =
            shuffled(
                one ->
                    one.tier == null
                        && tier.ages().contains(one.age)
                        && (tier.group() == null || tier.group().equals(one.risk.name()))
                        && uptake.get(one.group) == share);
        asked.forEach(agent -> agent.tier = tier);
        willing.addAll(asked.subList(0, (int) Math.round(share * asked.size())));
      }
      queue.addAll(shuffled(willing::contains));
    }
  }

  private void seedCases() {
    InitialState.Recovered recovered = settings.initial().recovered();
    for (double share : recovered == null ? Set.<Double>of() : new TreeSet<>(recovered.share())) {
      List<Agent> alike = shuffled(one -> recovered.share().get(one.group) == share);
      for (Agent agent : alike.subList(0, (int) Math.round(share * alike.size()))) {
        agent.next = State.RECOVERED;
        agent.state = State.RECOVERED;
        agent.wellSince = 1 - recovered.daysAgo();
      }
    }
    int cases = (int) Math.ceil(settings.initial().exposed() * agents.size() - 1e-9);
    String group = settings.initial().group();
    for (Agent agent :
        shuffled(one -> one.riskLeft(0)[0] > 0 && (group == null || group.equals(one.risk.name())))
            .subList(0, cases)) {
      agent.infect(0);
      agent.state = agent.next;
    }
  }

  private void vaccinate() {
    Programme programme = settings.programmeOn(day);
    if (day >= 1 && !programme.active()) {
      return;
    }
    injections = Integer.MAX_VALUE;
    if (programme.capacity() != null) {
      carriedInjections += programme.capacity().on(day) * agents.size();
      injections = (int) (carriedInjections + 1e-9);
      carriedInjections -= injections;
    }
    if (programme.stock() != null) {
      giveFromStock(programme);
      return;
    }
    for (int k = programme.doses().size() - 1; k >= 0; k--) {
      giveFromSupply(programme, k);
    }
  }

  private double need(Programme programme, int k, Agent agent) {
    double fraction = programme.doses().get(k).fraction().get(agent.group);
    return fraction / (1 - programme.wastage().at(fraction));
  }

  private boolean isDue(Programme programme, int k, Agent agent) {
    return agent.doseDays.size() == k
        && day >= agent.tier.from()
        && (k == 0
            ? day <= programme.until()
            : day - agent.doseDays.get(k - 1)
                >= programme.doses().get(k).afterDays().get(agent.group));
  }

  private boolean comes(Programme programme, int k, Agent agent) {
    return isDue(programme, k, agent)
        && !agent.staysAway
        && agent.state != State.SYMPTOMATIC
        && agent.state != State.ADMITTED
        && agent.state != State.DEAD;
  }

  private void inject(Programme programme, Agent agent) {
    agent.doseDays.add(day);
    injections--;
    doses += day >= 1 ? 1 : 0;
    int next = agent.doseDays.size();
    agent.staysAway =
        next < programme.doses().size()
            && !random.nextBoolean(programme.doses().get(next).completion().get(agent.group));
  }

  private void giveFromSupply(Programme programme, int k) {
    List<Dose> all = programme.doses();
    int covered =
        1 + (int) all.stream().skip(k + 1).takeWhile(dose -> dose.supply() == null).count();
    ToDoubleFunction<Agent> portion =
        agent ->
            IntStream.range(k, k + covered).mapToDouble(dose -> need(programme, dose, agent)).sum()
                / covered;
    Series supply = all.get(k).supply();
    double left =
        supply == null
            ? (k == 0 ? 0 : 1e9)
            : (day == 1 ? 0 : carried[k]) + supply.on(day) * agents.size();
    carried[k] = 0;
    for (int place = 0; left > 0 && place < queue.size() && injections > 0; place++) {
      Agent agent = queue.get(place);
      if (comes(programme, k, agent)) {
        if (portion.applyAsDouble(agent) > left + 1e-9) {
          carried[k] = left;
          return;
        }
        left -= portion.applyAsDouble(agent);
        inject(programme, agent);
      }
    }
  }

  private void giveFromStock(Programme programme) {
    for (Stock.Delivery delivery : programme.stock().deliveries()) {
      stock +=
          Math.max(1, delivery.day()) == day
              ? delivery.doses() * agents.size() / programme.stock().among()
              : 0;
    }
    int schedule = programme.doses().size();
    for (Agent agent : queue) {
      if (agent.setAside > 1e-9
          && (agent.staysAway || agent.state == State.DEAD)
          && isDue(programme, agent.doseDays.size(), agent)) {
        stock += agent.setAside;
        agent.setAside = 0;
      }
    }
    for (int k = schedule - 1; k >= 0; k--) {
      for (Agent agent : queue) {
        if (injections > 0 && comes(programme, k, agent)) {
          double needed = need(programme, k, agent);
          double later = 0;
          for (int dose = 1; k == 0 && programme.reserveLaterDoses() && dose < schedule; dose++) {
            later += need(programme, dose, agent);
          }
          double own = Math.min(needed, agent.setAside);
          if (needed + later <= own + stock + 1e-9) {
            stock -= needed + later - own;
            agent.setAside += later - own;
            inject(programme, agent);
          } else if (k == 0) {
            break;
          }
        }
      }
    }
  }

  private static double[] leftBy(
      ProtectionCurve curve, EfficacyIs kind, int days, double scale, double kept) {
    Protection stated = Protection.NONE;
    for (ProtectionCurve.Step step : curve.steps()) {
      stated = days >= step.fromDay() ? step.protection() : stated;
    }
    double infected = 1 - kept * scale * stated.infection();
    double among = kind == EfficacyIs.OVERALL ? 1 - scale * stated.infection() : 1;
    return new double[] {
      infected,
      infected * Math.min(1, (1 - scale * stated.symptoms()) / among),
      infected * Math.min(1, (1 - scale * stated.admission()) / among),
      infected * Math.min(1, (1 - scale * stated.death()) / among),
      infected * (1 - scale * stated.transmission())
    };
  }

  private static double[] least(double[] one, double[] other) {
    double[] least = new double[one.length];
    for (int risk = 0; risk < least.length; risk++) {
      least[risk] = Math.min(one[risk], other[risk]);
    }
    return least;
  }

  private final class Agent implements Steppable {
    final int age;
    final int group;
    final RiskGroup risk;
    final List<Integer> doseDays = new ArrayList<>();
    Bag edges;
    Programme.Tier tier;
    State state;
    State next;
    int wellSince;
    boolean symptoms;
    boolean admitted;
    boolean dies;
    Disease disease;
    double spreads;
    final double[] pressure = new double[variants.size()];
    int variant;
    int daysLeft;
    double response;
    boolean staysAway;
    double setAside;

    Agent(int age, int riskGroup) {
      this.age = age;
      risk = settings.population().allRiskGroups().get(riskGroup);
      group = settings.population().groupOf(age);
    }

    void reset() {
      edges = network.getEdgesOut(this);
      doseDays.clear();
      response = random.nextDouble();
      staysAway = false;
      variant = 0;
      daysLeft = 0;
      setAside = 0;
      disease = settings.disease();
      tier = null;
      state = State.SUSCEPTIBLE;
      next = state;
    }

    @Override
    public void step(SimState simulation) {
      Disease.Stays mean = disease.stays();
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

    /** On contacts and on those whom they meet afresh, as they are at dawn. */
    void shed() {
      double own = infectiousness();
      shed[variant][group] += risk.activity() * own;
      for (int i = 0; own > 0 && i < edges.size(); i++) {
        Edge edge = (Edge) edges.get(i);
        ((Agent) edge.getOtherNode(this)).pressure[variant] +=
            (edge.info == Layer.HOUSEHOLD ? today.householdWeight() : outside) * own;
      }
    }

    void risk() {
      double[] upTo = new double[shed.length];
      double hazard = 0;
      for (int kind = 0; kind < shed.length; kind++) {
        for (int other = 0; other < meetings.length; other++) {
          pressure[kind] += outside * risk.activity() * meetings[group][other] * shed[kind][other];
        }
        double force = beta * factor * pressure[kind] + imports[kind];
        hazard +=
            force == 0
                ? 0
                : force * settings.diseaseOn(day).susceptibility().get(group) * riskLeft(kind)[0];
        upTo[kind] = hazard;
      }
      if (hazard > 0 && random.nextDouble() < 1 - Math.exp(-hazard)) {
        infections[day]++;
        double place = random.nextDouble() * hazard;
        infect((int) Arrays.stream(upTo).filter(sum -> sum <= place).count());
      }
    }

    double infectiousness() {
      return switch (state) {
        case SYMPTOMATIC -> spreads;
        case PRESYMPTOMATIC -> spreads * settings.diseaseOn(day).infectiousness().presymptomatic();
        case ASYMPTOMATIC -> spreads * settings.diseaseOn(day).infectiousness().asymptomatic();
        default -> 0;
      };
    }

    void infect(int caught) {
      disease = settings.diseaseOn(day);
      double[] left = riskLeft(caught);
      variant = caught;
      Variant kind = variants.get(caught);
      spreads =
          (left[4] / left[0])
              * kind.transmissibility()
              * (disease.dispersion() == null
                  ? 1
                  : gammas.nextGamma(disease.dispersion(), 1 / disease.dispersion()));
      double ill = disease.symptomRisk().get(group);
      double severe =
          ill
              * Math.min(
                  1, disease.admissionRisk().get(group) * risk.admissionRisk() * kind.severity());
      double pSymptoms = ill * left[1] / left[0];
      double pAdmission = Math.min(pSymptoms, severe * left[2] / left[0]);
      double pDeath =
          Math.min(pAdmission, severe * disease.deathRisk().get(group) * left[3] / left[0]);
      symptoms = random.nextDouble() < pSymptoms;
      admitted = symptoms && random.nextDouble() < pAdmission / pSymptoms;
      dies = admitted && random.nextDouble() < pDeath / pAdmission;
      next = State.EXPOSED;
    }

    void leave(Stay stay, State to) {
      if (stay.sd() != null && daysLeft == 0) {
        double scale = stay.sd() * stay.sd() / (stay.mean() - 1);
        daysLeft =
            (int) (1 + gammas.nextGamma((stay.mean() - 1) / scale, scale) + random.nextDouble());
      }
      if (stay.sd() == null ? random.nextDouble() < 1 / stay.mean() : --daysLeft == 0) {
        next = to;
        wellSince = day + 1;
        admissions += to == State.ADMITTED ? 1 : 0;
        deaths += to == State.DEAD ? 1 : 0;
      }
    }

    /** The chance of infection that is left, and then that of each other risk, per exposure. */
    double[] riskLeft(int against) {
      if (doseDays.isEmpty() && state != State.RECOVERED) {
        return NO_PROTECTION;
      }
      double kept = 1 - variants.get(against).escape();
      double[] leaky = NO_PROTECTION;
      double[] allOrNothing = NO_PROTECTION;
      for (int k = 0; k < doseDays.size(); k++) {
        Programme gave = settings.programmeOn(doseDays.get(k));
        Dose dose = gave.doses().get(k);
        int since = day - doseDays.get(k) - dose.onsetDays();
        if (since < 0) {
          continue;
        }
        if (gave.protectionFrom() == Programme.ProtectionFrom.LATEST_DOSE) {
          leaky = NO_PROTECTION;
          allOrNothing = NO_PROTECTION;
        }
        boolean reduced = dose.fraction().get(group) < 1;
        double scale = dose.efficacyByAge().get(group);
        if (reduced) {
          scale *= dose.efficacyScale();
          scale *= dose.halfLifeDays() == null ? 1 : Math.pow(2, -since / dose.halfLifeDays());
        }
        ProtectionCurve curve = dose.efficacyAgainst().get(variants.get(against).name());
        double[] own =
            leftBy(
                curve == null ? dose.efficacy() : curve,
                dose.efficacyIs(),
                since + (reduced ? dose.headStartDays() : 0),
                scale,
                curve == null ? kept : 1);
        if (gave.action() == Programme.Action.LEAKY) {
          leaky = least(leaky, own);
        } else {
          allOrNothing = least(allOrNothing, own);
        }
      }
      double[] left = leaky.clone();
      boolean isSafe = response < 1 - allOrNothing[0];
      for (int risk = 0; risk < left.length; risk++) {
        left[risk] = isSafe ? 0 : Math.min(left[risk], allOrNothing[risk] / allOrNothing[0]);
      }
      return state == State.RECOVERED
          ? least(
              left,
              leftBy(
                  settings.diseaseOn(day).immunity(),
                  EfficacyIs.AMONG_INFECTED,
                  day - wellSince,
                  1,
                  against > variant ? kept : 1))
          : left;
    }
  }
}
