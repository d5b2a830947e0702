package org.furql.history;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furql.ImportOptions;
import org.furql.Surf;

/** Makes random writes, each to SURF and to a plain map. */
final class History implements AutoCloseable {
    /** In the map, a triple that no reifier gives a degree. */
    private static final double CRISP = -1;

    private final Map<Fact, Double> model = new LinkedHashMap<>();
    private final List<String> log = new ArrayList<>();
    private final Random dice;
    private final Facts facts;
    private final Path folder;
    private final Supplier<Surf> opener;
    private final boolean onDisk;
    private Surf surf;
    private int namedReifiers;

    History(long seed, Path folder, boolean onDisk) {
        this.dice = new Random(seed * 0x9E3779B97F4A7C15L);
        this.facts = new Facts(dice);
        this.folder = folder;
        this.onDisk = onDisk;
        this.opener = () -> onDisk ? Surf.openOrCreate(folder.resolve("db")) : Surf.inMemory();
        this.surf = opener.get();
    }

    Surf surf() {
        return surf;
    }

    /** The degree of each fact, by its key. */
    Map<String, Double> expected() {
        Map<String, Double> degrees = new TreeMap<>();
        model.forEach((fact, degree) -> degrees.put(fact.key(), degree == CRISP ? 1 : degree));
        return degrees;
    }

    void step() throws IOException {
        switch (model.isEmpty() ? 0 : dice.nextInt(22)) {
            case 0, 1, 2 -> load();
            case 3, 4 -> update("INSERT DATA { " + additions(4) + "}");
            case 5, 6 -> update(deletion(usuallyStored()));
            case 7 -> deleteWhere();
            case 8, 9 -> replace();
            case 10, 11 -> put();
            case 12 -> remove();
            case 13 -> replaceGraph();
            case 14 -> compact();
            case 15 -> addBehindItsBack();
            case 16 -> damageTheIndex();
            case 17, 18 -> loadReplacing();
            case 19 -> loadDeleting();
            default -> reopen();
        }
    }

    private void load() throws IOException {
        load(new ImportOptions(), "load", additions(25));
    }

    private void load(ImportOptions options, String command, String statements) throws IOException {
        // The step's number gives the file blank nodes of its own.
        String text = "# " + log.size() + "\n" + statements;
        log.add(command + " " + text);
        surf.load(options, List.of(Files.writeString(folder.resolve("data.trig"), Fact.PREFIXES + text)));
    }

    private void loadReplacing() throws IOException {
        List<Fact> given =
                Stream.generate(this::usuallyStored).limit(1 + dice.nextInt(6)).toList();
        given.forEach(model::remove);
        load(
                new ImportOptions().replace(true),
                "load --replace",
                given.stream().map(this::addition).collect(Collectors.joining()));
    }

    private void loadDeleting() throws IOException {
        List<Fact> given =
                Stream.generate(this::usuallyStored).limit(1 + dice.nextInt(4)).toList();
        given.forEach(model::remove);
        load(
                new ImportOptions().delete(true),
                "load --delete",
                given.stream().map(fact -> fact.inGraph(fact.triple())).collect(Collectors.joining()));
    }

    private void update(String text) {
        log.add(text);
        surf.update(Fact.PREFIXES + text);
    }

    private String additions(int most) {
        StringBuilder text = new StringBuilder();
        for (int left = 1 + dice.nextInt(most); left > 0; left--) {
            text.append(addition(dice.nextInt(4) == 0 ? usuallyStored() : facts.fact()));
        }
        return text.toString();
    }

    private String addition(Fact fact) {
        int form = dice.nextInt(6);
        double degree = form == 0 ? CRISP : facts.degree();
        model.merge(fact, degree, Math::max);
        String notes = "fz:degree " + degree + (dice.nextBoolean() ? " ; :note " + facts.object() : "");
        String links = " rdf:subject %s ; rdf:predicate %s ; rdf:object %s ; "
                .formatted(fact.subject(), fact.predicate(), fact.object());
        return fact.inGraph(
                switch (form) {
                    case 0 -> fact.triple();
                    case 1 -> fact.triple() + " {| " + notes + " |}";
                    case 2 -> "<< " + fact.triple() + " >> " + notes;
                    case 3 -> fact.triple() + " ~ :r" + namedReifiers++ + " {| " + notes + " |}";
                    case 4 -> "[]" + links + notes;
                    default -> fact.triple() + " . :r" + namedReifiers++ + links + notes;
                });
    }

    private String deletion(Fact fact) {
        model.remove(fact);
        return "DELETE DATA { " + fact.inGraph(fact.triple()) + "}";
    }

    private void deleteWhere() {
        Fact like = usuallyStored();
        model.keySet()
                .removeIf(fact -> fact.equals(new Fact(like.graph(), like.subject(), like.predicate(), fact.object())));
        update("DELETE WHERE { " + like.inGraph(like.subject() + " " + like.predicate() + " ?o") + "}");
    }

    private void replace() {
        Fact fact = usuallyStored();
        update(deletion(fact) + " ; INSERT DATA { " + addition(fact) + "}");
    }

    private void put() {
        Fact fact = usuallyStored();
        double degree = facts.degree();
        log.add("put " + fact + " " + degree);
        model.put(fact, degree);
        surf.put(fact.quad(), degree);
    }

    private void remove() {
        Fact fact = usuallyStored();
        log.add("remove " + fact);
        model.remove(fact);
        surf.remove(fact.quad());
    }

    private void replaceGraph() {
        String from = usuallyStored().graph();
        String to = Facts.GRAPHS.get((Facts.GRAPHS.indexOf(from) + 1) % Facts.GRAPHS.size());
        Map<Fact, Double> before = new LinkedHashMap<>(model);
        if (before.keySet().stream().noneMatch(fact -> fact.graph().equals(from))) {
            return;
        }
        String verb = facts.oneOf(List.of("MOVE", "COPY"));
        model.keySet()
                .removeIf(fact -> fact.graph().equals(to)
                        || (verb.equals("MOVE") && fact.graph().equals(from)));
        before.forEach((fact, degree) -> {
            if (fact.graph().equals(from)) {
                model.put(new Fact(to, fact.subject(), fact.predicate(), fact.object()), degree);
            }
        });
        update(verb + " " + (from.isEmpty() ? "DEFAULT" : from) + " TO " + (to.isEmpty() ? "DEFAULT" : to));
    }

    /** As another tool would, so that SURF does not learn what has changed. */
    private void addBehindItsBack() {
        Fact fact = new Fact(facts.oneOf(Facts.GRAPHS), ":n0", ":p", ":n" + dice.nextInt(4));
        log.add("through Jena " + fact);
        model.putIfAbsent(fact, CRISP);
        surf.dataset().executeWrite(() -> surf.dataset().asDatasetGraph().add(fact.quad()));
    }

    private void damageTheIndex() throws IOException {
        Path file = folder.resolve("db").resolve(facts.oneOf(List.of("furql.index", "furql.changes")));
        if (Files.exists(file)) {
            log.add("damage " + file.getFileName());
            surf.close();
            byte[] bytes = Files.readAllBytes(file);
            bytes[dice.nextInt(bytes.length)]++;
            Files.delete(file);
            Files.write(file, dice.nextBoolean() ? bytes : Arrays.copyOf(bytes, dice.nextInt(bytes.length)));
            surf = opener.get();
        }
    }

    private void compact() {
        if (onDisk) {
            log.add("compact");
            surf.compact();
        }
    }

    private void reopen() {
        if (onDisk) {
            log.add("reopen");
            surf.close();
            surf = opener.get();
        }
    }

    private Fact usuallyStored() {
        return model.isEmpty() || dice.nextInt(5) == 0 ? facts.fact() : facts.oneOf(List.copyOf(model.keySet()));
    }

    @Override
    public String toString() {
        return String.join("\n", log);
    }

    @Override
    public void close() {
        surf.close();
    }
}
