package org.furql.internal.summary.wording;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says that nodes have an edge to something, by reading the predicate's name as a verb or as a noun. */
final class LinkPhrase {
    private static final String PREPOSITION = "(in|at|on|of|to|for|with|from|by|into|about|as)";
    private static final Pattern CONNECTION =
            Pattern.compile("(.* )?(route|link|edge|road|flight|connection|call|message|email|transfer|payment"
                    + "|interaction|trip|tie|arc)");
    private static final Pattern STATE =
            Pattern.compile("(located|based|born|related|connected|linked|married|contained|written|known|employed"
                    + "|listed|included|made|held|owned|used|set|part|member|similar|adjacent|next|close) "
                    + PREPOSITION);

    /** The past participles of irregular verbs, by their plain forms and their past tenses. */
    private static final Map<String, String> PARTICIPLES = """
            known: know knew
            written: write wrote
            bought: buy bought
            made: make made
            sung: sing sang
            won: win won
            taught: teach taught
            sent: send sent
            paid: pay paid
            met: meet met
            held: hold held
            led: lead led
            seen: see saw
            sold: sell sold
            eaten: eat ate
            fed: feed fed
            bound: bind bound
            read: read
            beaten: beat
            taken: take took
            given: give gave
            spoken: speak spoke
            """.lines()
            .map(line -> line.split(":? ", -1))
            .flatMap(forms -> Stream.of(forms).skip(1).map(form -> Map.entry(form, forms[0])))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    private static final Set<String> VERBS = Set.of(
            "like", "trust", "follow", "rate", "cite", "own", "love", "visit", "recommend", "contain", "know", "buy");

    private enum Form {
        /** "a route to", which names the edge. */
        CONNECTION,
        /** "a producer", which names the node at its end. */
        ROLE,
        /** "likes", "acted in". */
        VERB,
        /** "located in", "directed by", which follow "is". */
        STATE
    }

    private final String name;
    private final String first;
    private final String rest;
    private final Form form;

    private final boolean functional;

    /** The name is in lower-case words. A functional predicate gives a subject one object. */
    LinkPhrase(String words, boolean functional) {
        this.functional = functional;
        name = words.replaceFirst("^(has|is) (?=.)", "");
        first = name.replaceFirst(" .*", "");
        rest = name.substring(first.length());
        if (name.length() < 3
                || name.matches(".*\\d.*")
                || CONNECTION.matcher(English.singular(name)).matches()) {
            form = Form.CONNECTION;
        } else if (words.startsWith("has ")) {
            form = Form.ROLE;
        } else if (words.startsWith("is ")
                || name.matches(".* (by|of)")
                || STATE.matcher(name).matches()) {
            form = Form.STATE;
        } else {
            boolean verb = first.matches(".*[^e]ed")
                    || VERBS.contains(first)
                    || PARTICIPLES.containsKey(first)
                    || (English.isPlural(first) && rest.matches("( " + PREPOSITION + ")?"));
            form = verb
                    ? Form.VERB
                    : rest.matches(".* " + PREPOSITION)
                            ? Form.STATE
                            : name.contains(" ") && name.split(" ", -1).length > 2 ? Form.CONNECTION : Form.ROLE;
        }
    }

    /** What one of its edges is called. */
    String edge() {
        return CONNECTION.matcher(English.singular(name)).matches()
                ? English.singular(name)
                : form == Form.ROLE ? name + " link" : "“" + name + "” link";
    }

    /** Whether the name is that of the node at its end, so that the end needs no other noun. */
    boolean namesItsEnd(boolean backward) {
        return form == Form.ROLE && !backward;
    }

    String role() {
        return English.singular(name);
    }

    /**
     * The predicate of a sentence whose object is one node, such as "a film with a high rating", or that node's name.
     */
    Clause to(String object, boolean backward) {
        return switch (form) {
            case CONNECTION -> Clause.having(English.withArticle(edge()) + (backward ? " from " : " to ") + object);
            case ROLE ->
                backward
                        ? Clause.being((functional ? "the " + role() : English.withArticle(role())) + " of " + object)
                        : Clause.having(object);
            case STATE -> backward ? reversedState(object) : Clause.being(name + " " + object);
            case VERB ->
                backward
                        ? Clause.being(participle() + rest + " by " + object)
                        : new Clause(name + " " + object, plainVerb() + rest + " " + object, false);
        };
    }

    /** "Has written a song" for "written by", and "has a town located in it". */
    private Clause reversedState(String object) {
        String done = name.replaceFirst(" by$", " ") + object;
        return name.endsWith(" by")
                ? new Clause("has " + done, "have " + done, false)
                : Clause.having(object + " " + name + " it").inPlural(object + " " + name + " them");
    }

    /** The same for having many edges. The noun is in the plural. */
    Clause toMany(String nouns, boolean backward) {
        if (form == Form.CONNECTION) {
            return Clause.having("many " + (backward ? "incoming " : "") + English.plural(edge()));
        }
        return to("many " + (namesItsEnd(backward) ? English.plural(role()) : nouns), backward);
    }

    /** The same for having any. */
    Clause toAny(String object, boolean backward, boolean strong) {
        if (form == Form.CONNECTION) {
            return Clause.having(
                    English.withArticle((strong ? "strong " : "") + (backward ? "incoming " : "") + edge()));
        }
        return strong
                ? Clause.having("a strong " + (backward ? "incoming " : "") + edge())
                : to(namesItsEnd(backward) ? English.withArticle(role()) : object, backward);
    }

    private String plainVerb() {
        return English.isPlural(first) ? English.withoutS(first) : first;
    }

    private String participle() {
        String verb = plainVerb();
        return PARTICIPLES.getOrDefault(
                verb,
                verb.endsWith("ed")
                        ? verb
                        : verb.replaceFirst("(?<=[^aeiou])y$", "i").replaceFirst("e$", "") + "ed");
    }
}
