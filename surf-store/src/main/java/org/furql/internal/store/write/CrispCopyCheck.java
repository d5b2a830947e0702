package org.furql.internal.store.write;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.out.NodeFmtLib;
import org.apache.jena.riot.system.PrefixMap;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.OpVisitorBase;
import org.apache.jena.sparql.algebra.op.OpPath;
import org.apache.jena.sparql.algebra.op.OpQuadPattern;
import org.apache.jena.sparql.algebra.walker.Walker;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.core.Substitute;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.path.P_Path0;
import org.apache.jena.sparql.path.P_Path1;
import org.apache.jena.sparql.path.P_Path2;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.update.Update;
import org.furql.internal.store.DegreeRule;
import org.furql.internal.store.Fz;
import org.jspecify.annotations.Nullable;

/**
 * Notices an {@code INSERT … WHERE} that makes triples without degrees out of fuzzy ones. An update's WHERE is plain
 * SPARQL, so its solutions carry no degree. An update that reads or writes {@code fz:degree} knows that.
 */
final class CrispCopyCheck {
    /** How many matches of a pattern are looked at, where a solution leaves some of its terms open. */
    private static final int SAMPLE = 8;

    /** The same for a predicate in a path, whose triples are looked at only once. */
    private static final int PATH_SAMPLE = 1_000;

    private final Changes changes;
    private final List<Node> defaultGraphs;
    private final List<Quad> patterns = new ArrayList<>();
    private final List<Node> pathPredicates = new ArrayList<>();
    private @Nullable Triple fuzzy;

    CrispCopyCheck(Update operation, Changes changes) {
        this.changes = changes;
        if (!(operation instanceof UpdateModify modify)
                || modify.getInsertQuads().isEmpty()) {
            this.defaultGraphs = List.of();
            return;
        }
        this.defaultGraphs = modify.getUsing().isEmpty()
                ? List.of(Objects.requireNonNullElse(modify.getWithIRI(), Quad.defaultGraphIRI))
                : modify.getUsing();
        collect(modify.getWherePattern());
        if (!insertsPlainTriples(modify.getInsertQuads())
                || !changes.dataset().contains(Node.ANY, Node.ANY, Fz.DEGREE, Node.ANY)) {
            patterns.clear();
            pathPredicates.clear();
        }
    }

    /** Looks at a solution of the WHERE, before anything is changed. */
    void see(Binding solution) {
        for (int i = 0; fuzzy == null && i < patterns.size(); i++) {
            Quad pattern = Substitute.substitute(patterns.get(i), solution);
            for (Node graph : pattern.isDefaultGraph() ? defaultGraphs : List.of(pattern.getGraph())) {
                sample(Quad.create(graph, pattern.asTriple()), SAMPLE);
            }
        }
        pathPredicates.forEach(predicate -> sample(Quad.create(Node.ANY, Node.ANY, predicate, Node.ANY), PATH_SAMPLE));
        pathPredicates.clear();
    }

    Optional<String> warning() {
        PrefixMap prefixes = changes.dataset().prefixes();
        return Optional.ofNullable(fuzzy)
                .map(triple -> "an update's WHERE is plain SPARQL, so the inserted triples have degree 1, though it"
                        + " matched fuzzy triples of " + NodeFmtLib.str(triple.getPredicate(), prefixes)
                        + "; to give them the degrees of their matches, write INSERT GRADED");
    }

    private void collect(Element where) {
        Walker.walk(Algebra.toQuadForm(Algebra.compile(where)), new OpVisitorBase() {
            @Override
            public void visit(OpQuadPattern op) {
                patterns.addAll(op.getPattern().getList());
            }

            @Override
            public void visit(OpPath op) {
                collect(op.getTriplePath().getPath());
            }
        });
    }

    private void collect(Path path) {
        if (path instanceof P_Path0 link) {
            pathPredicates.add(link.getNode());
        } else if (path instanceof P_Path1 unary) {
            collect(unary.getSubPath());
        } else if (path instanceof P_Path2 binary) {
            collect(binary.getLeft());
            collect(binary.getRight());
        } else {
            pathPredicates.add(Node.ANY);
        }
    }

    /** Annotating a reifier, or asserting a matched triple again, makes nothing crisp. */
    private boolean insertsPlainTriples(List<Quad> template) {
        List<Quad> all = Stream.concat(patterns.stream(), template.stream()).toList();
        Set<Node> reifiers = all.stream()
                .filter(quad -> Reifier.LINKS.contains(quad.getPredicate()))
                .map(Quad::getSubject)
                .collect(Collectors.toSet());
        return all.stream().noneMatch(quad -> quad.getPredicate().equals(Fz.DEGREE))
                && template.stream()
                        .anyMatch(quad -> !reifiers.contains(quad.getSubject()) && !patterns.contains(quad));
    }

    private void sample(Quad pattern, int most) {
        Iterator<Quad> matches = changes.find(
                open(pattern.getGraph()),
                open(pattern.getSubject()),
                open(pattern.getPredicate()),
                open(pattern.getObject()));
        for (int seen = 0; fuzzy == null && seen < most && matches.hasNext(); seen++) {
            Quad match = matches.next();
            boolean graded = Reifier.of(changes, match).stream()
                            .flatMap(reifier -> reifier.values(Fz.DEGREE).stream())
                            .mapToDouble(DegreeRule::number)
                            .max()
                            .orElse(1)
                    < 1;
            fuzzy = graded ? match.asTriple() : null;
        }
        Iter.close(matches);
    }

    private static Node open(Node node) {
        return node.isConcrete() ? node : Node.ANY;
    }
}
