package org.furql.internal.server;

import com.google.gson.GsonBuilder;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.jena.atlas.RuntimeIOException;
import org.apache.jena.atlas.web.ContentType;
import org.apache.jena.fuseki.Fuseki;
import org.apache.jena.fuseki.servlets.BaseActionREST;
import org.apache.jena.fuseki.servlets.HttpAction;
import org.apache.jena.fuseki.servlets.ServletOps;
import org.apache.jena.riot.RDFLanguages;
import org.eclipse.jetty.util.Fields;
import org.eclipse.jetty.util.UrlEncoded;
import org.furql.internal.console.LoadFlags;
import org.furql.internal.console.WrongCall;
import org.furql.internal.endpoint.Refusal;
import org.furql.internal.endpoint.RemarkHeaders;
import org.furql.internal.endpoint.Replies;
import org.furql.internal.endpoint.Requests;
import org.furql.internal.input.Input;
import org.furql.internal.input.Inputs;
import org.furql.internal.load.Load;
import org.furql.internal.load.LoadCounts;
import org.furql.internal.load.LoadSettings;
import org.furql.internal.parser.source.Spelling;
import org.furql.internal.parser.source.Wording;
import org.furql.internal.store.DataError;
import org.furql.internal.store.write.DegreeCounts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Loads the file in a request's body as {@code furql load} would, with the options that its URL gives. */
final class LoadService extends BaseActionREST {
    static final String ROUTE = "load";

    private static final String NAME = "name";
    private static final String DRY_RUN = "dry-run";

    /** For the types that tell more than a file's start does. Jena knows those of RDF. */
    private static final Map<String, String> ENDINGS = Map.of(
            "text/csv", "csv",
            "text/tab-separated-values", "tsv",
            "application/json", "json",
            "application/jsonl", "jsonl",
            "application/x-ndjson", "jsonl",
            "application/x-cypher-query", "cypher");

    private final Writes writes;

    /** The reply. Its counts are those of {@link org.furql.LoadReport}. */
    record Report(
            String summary,
            long triples,
            long removedTriples,
            long fuzzyTriples,
            long zeroTriples,
            long clampedValues,
            long assertedTriples,
            long edges,
            long crispEdges,
            long undeclaredNodes,
            List<String> warnings) {
        static Report of(String summary, LoadCounts counts) {
            DegreeCounts degrees = counts.degrees();
            return new Report(
                    summary,
                    counts.triples(),
                    counts.removed(),
                    degrees.fuzzyTriples(),
                    degrees.zeroTriples(),
                    degrees.clampedValues(),
                    degrees.assertedTriples(),
                    counts.edges(),
                    counts.crispEdges(),
                    counts.undeclaredNodes(),
                    counts.warnings());
        }
    }

    /** Takes a dry run's counts out of its write, which it thereby undoes. */
    private static final class Undone extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final transient LoadCounts counts;

        Undone(LoadCounts counts) {
            this.counts = counts;
        }
    }

    LoadService(Writes writes) {
        this.writes = writes;
    }

    @Override
    public void process(HttpAction action) {
        Replies.guard(action, () -> {
            if (!action.getRequestMethod().equals("POST")) {
                action.setResponseHeader("Allow", "POST");
                throw new Refusal(HttpServletResponse.SC_METHOD_NOT_ALLOWED, "POST the file as the request's body");
            }
            writes.permit(action);
            super.process(action);
        });
    }

    @Override
    protected void doPost(HttpAction action) {
        Fields parameters = parameters(action);
        Optional<ContentType> type = Optional.ofNullable(action.getRequestContentType())
                .filter(text -> !text.isBlank())
                .map(ContentType::create);
        String name = fileName(parameters.getValue(NAME), type);
        LoadFlags flags = new LoadFlags();
        LoadSettings settings = settings(flags, parameters, type);
        boolean dry = Requests.flag(DRY_RUN, parameters.getValue(DRY_RUN));
        LoadCounts counts = ReceivedUpload.receive(
                action,
                writes.uploadLimits(),
                received -> unpacking(name, received, settings, files -> load(files, settings, dry, action)));
        RemarkHeaders remarks = new RemarkHeaders(action.getResponse());
        counts.warnings().forEach(remarks::warn);
        ServletOps.success(action);
        action.setResponseContentType("application/json");
        try {
            String json = new GsonBuilder()
                    .setPrettyPrinting()
                    .disableHtmlEscaping()
                    .create()
                    .toJson(Report.of(
                            (dry ? "Nothing is stored by this dry run. " : "") + flags.summary(counts), counts));
            action.getResponseOutputStream().write((json + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException clientLeft) {
            throw new RuntimeIOException(clientLeft);
        }
    }

    /** Those of the URL alone: curl calls any body a form. */
    private static Fields parameters(HttpAction action) {
        Fields parameters = new Fields(true);
        try {
            UrlEncoded.decodeUtf8To(Objects.toString(action.getRequestQueryString(), ""), parameters);
        } catch (IllegalArgumentException malformed) {
            throw new Refusal(
                    HttpServletResponse.SC_BAD_REQUEST,
                    "the request's parameters are not URL-encoded UTF-8",
                    malformed);
        }
        return parameters;
    }

    /** It names the edges that have no label, and its ending tells the format. No file of that name is opened. */
    private static String fileName(@Nullable String given, Optional<ContentType> type) {
        String media = type.map(ContentType::getContentTypeStr).orElse("").toLowerCase(Locale.ROOT);
        if (media.startsWith("multipart/")) {
            throw new Refusal(
                    HttpServletResponse.SC_UNSUPPORTED_MEDIA_TYPE,
                    "send the file itself as the body, as curl --data-binary does, and not a form");
        }
        String name = Objects.toString(given, "").replaceAll("(?s)^.*[/\\\\]|\\p{Cc}", "");
        Optional<String> ending = Optional.ofNullable(ENDINGS.get(media))
                .or(() -> Optional.ofNullable(RDFLanguages.contentTypeToLang(media))
                        .filter(lang -> lang.getHeaderString().equals(media)
                                && (RDFLanguages.isTriples(lang) || RDFLanguages.isQuads(lang)))
                        .flatMap(lang -> lang.getFileExtensions().stream().findFirst()));
        return name.contains(".")
                ? name
                : (name.isEmpty() ? "upload" : name)
                        + ending.map(known -> "." + known).orElse("");
    }

    private static LoadSettings settings(LoadFlags flags, Fields parameters, Optional<ContentType> type) {
        CommandLine parser = new CommandLine(flags).setExpandAtFiles(false);
        List<String> arguments = new ArrayList<>();
        for (Fields.Field field : parameters) {
            String option = "--" + field.getName();
            CommandLine.Model.OptionSpec known = parser.getCommandSpec().findOption(option);
            if (known != null) {
                field.getValues()
                        .forEach(value -> arguments.add(
                                value.isEmpty() && known.arity().max() == 0 ? option : option + "=" + value));
            } else if (!List.of(NAME, DRY_RUN).contains(field.getName())) {
                List<String> names = parser.getCommandSpec().optionsMap().keySet().stream()
                        .map(each -> each.substring(2))
                        .toList();
                throw new Refusal(
                        HttpServletResponse.SC_BAD_REQUEST,
                        "a load has no option " + Wording.quote(field.getName()) + "\n"
                                + Spelling.didYouMean(field.getName(), names) + "It has: name, dry-run, "
                                + String.join(", ", names));
            }
        }
        // Many clients call every body UTF-8, which is what a load tries first anyway.
        type.map(ContentType::getCharset)
                .filter(charset -> !charset.matches("(?i)\"?utf-?8\"?") && parameters.get("encoding") == null)
                .ifPresent(charset -> arguments.add("--encoding=" + charset.replace("\"", "")));
        try {
            parser.parseArgs(arguments.toArray(String[]::new));
            return flags.options().settings();
        } catch (CommandLine.ParameterException | WrongCall wrong) {
            throw new Refusal(HttpServletResponse.SC_BAD_REQUEST, String.valueOf(wrong.getMessage()), wrong);
        }
    }

    private LoadCounts load(List<Input> files, LoadSettings settings, boolean dry, HttpAction action) {
        try {
            return writes.atomically(action, changes -> {
                LoadCounts counts = Load.ofInputs(changes, files, settings);
                if (dry) {
                    throw new Undone(counts);
                }
                return counts;
            });
        } catch (Undone undone) {
            return undone.counts;
        }
    }

    /** Hands the load the files that the body holds, once they have proved no larger than an upload may be. */
    private LoadCounts unpacking(
            String name, HttpAction received, LoadSettings settings, Function<List<Input>, LoadCounts> load) {
        UploadLimits limits = writes.uploadLimits();
        try (Inputs inputs = new Inputs(settings.encoding())) {
            inputs.addReceived(name, received.getRequestInputStream(), Fuseki.BaseUpload, limits.meter());
            if (limits.limitsSize()) {
                UnaryOperator<InputStream> meter = limits.meter();
                for (Input file : inputs.files()) {
                    try (InputStream unpacked = file.bytes()) {
                        meter.apply(unpacked).transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
            return load.apply(inputs.files());
        } catch (IOException broken) {
            throw Requests.unreadable(broken);
        } catch (DataError fault) {
            throw new Refusal(HttpServletResponse.SC_BAD_REQUEST, String.valueOf(fault.getMessage()), fault);
        }
    }
}
