package org.greenline.commandline;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.greenline.incidents.commands.ParsedLine;
import org.greenline.incidents.commands.UnitList;
import org.greenline.kernel.TypedTime;
import org.greenline.mutualaid.commands.AddVisitor;
import org.greenline.mutualaid.commands.AgreeToSend;
import org.greenline.mutualaid.commands.PlaceOrder;
import org.greenline.mutualaid.commands.RecordRefusal;
import org.greenline.mutualaid.commands.UpdateOrder;
import org.greenline.mutualaid.commands.UpdateOrder.News;
import org.greenline.mutualaid.commands.VisitorWords;

/** The lines about help from outside the county. */
final class MutualAidGrammar {
    /** A regular expression for its verbs that follow an incident. */
    static final String VERBS = "order|agreed|refused|visitor";

    /** A regular expression for its words that no list of units has. */
    static final String WORDS = "order";

    static final List<GrammarRule> RULES = List.of(
            GrammarRule.onIncident("agreed", MutualAidGrammar::agreed),
            GrammarRule.onIncident("refused", MutualAidGrammar::refused),
            GrammarRule.onIncident("order", MutualAidGrammar::order),
            GrammarRule.onIncident("visitor", MutualAidGrammar::visitor));

    private static final Pattern AGREED =
            pattern("(?<units>.+?)(?: (?:for|with) (?<team>\\p{L}+\\d\\S*))?(?:(?:,? (?:by|per) | ?: ?)(?<by>.*))?");
    private static final Pattern REFUSED =
            pattern("(?<units>[^:]*?\\d\\p{L}{0,2})(?:(?: ?: ?|,? (?!and |\\p{L}*\\d))(?<reason>.*))?");
    private static final Pattern ORDER = pattern(
            "(?<number>[^ :,]+)[:,]?(?: (?<news>promised?|changed?|cancel(?:l?ed)?|refused|filled|ok(?:ay)?|chased)\\b:?)? ?(?<rest>.*)");
    private static final Pattern ETA = pattern("(?<words>.*?),?(?:^| )eta(?: (?<time>.*))?");
    private static final Pattern TIME_LAST =
            pattern("(?<words>.*?),?(?:^| )(?:at|by|in|for) (?<time>" + TypedTime.COMING + ")");
    private static final Pattern FROM = pattern("(?<words>.*?),?(?:^| )from (?<from>.+)");
    private static final Pattern STATUS_LAST = pattern("(?<words>.+?),? (?<status>en ?route|staged|on ?scene)");
    private static final Pattern ON_ORDER = pattern(",? (?:on )?order (?<number>[^ ,]+),?");
    private static final Pattern VISITOR =
            pattern("(?<name>\\D*\\d+(?:\\p{L}{1,2}| (?!st\\b|tf\\b)\\p{L}{1,2}(?=,|$))?)(?:,? (?<kind>.*))?");

    /** Words, and the part that followed them; that is empty when the line has none. */
    private record Split(String words, String tail) {
        static Split by(Pattern shape, String group, String text) {
            Matcher match = shape.matcher(text);
            return match.matches() ? new Split(match.group("words"), part(match, group)) : new Split(text, "");
        }
    }

    private MutualAidGrammar() {}

    private static ParsedLine agreed(MatchedLine line) {
        Matcher it = matched(AGREED, line.value(), "Name the unit, as in \"agreed E1580 by their duty chief\".");
        return line.plain(new AgreeToSend(
                line.id(),
                UnitList.split(it.group("units"), line.lookup().manual()),
                part(it, "team"),
                part(it, "by")));
    }

    private static ParsedLine refused(MatchedLine line) {
        Matcher it = matched(
                REFUSED, line.value(), "Name the unit that its centre refused, as in \"refused E1580: on a call\".");
        return line.plain(new RecordRefusal(
                line.id(), UnitList.split(it.group("units"), line.lookup().manual()), part(it, "reason")));
    }

    private static ParsedLine order(MatchedLine line) {
        Matcher it = matched(ORDER, line.value(), "Write an order as in \"order E-12 2 engines from Marin\".");
        String number = it.group("number");
        String rest = it.group("rest");
        String word = part(it, "news").toLowerCase(Locale.ROOT);
        Split timed = Split.by(ETA, "time", rest);
        if (word.startsWith("promise") || (word.isEmpty() && timed.words().isEmpty() && !rest.isEmpty())) {
            Split promise = !timed.words().equals(rest)
                    ? timed
                    : rest.matches("(?i)" + TypedTime.COMING) ? new Split("", rest) : Split.by(TIME_LAST, "time", rest);
            return line.plain(new UpdateOrder(line.id(), number, News.PROMISED, promise.words(), "", promise.tail()));
        }
        if (word.isEmpty()) {
            Split from = Split.by(FROM, "from", timed.words());
            if (from.tail().isEmpty()) {
                throw CommandGrammar.bad(
                        "Write a new order as in \"order E-12 2 engines from Marin\". After the number of one that stands comes promised, eta, change, ok, filled or cancel.");
            }
            return line.plain(new PlaceOrder(line.id(), number, from.words(), from.tail(), timed.tail()));
        }
        if (word.startsWith("change")) {
            Split from = Split.by(FROM, "from", rest.replaceFirst("(?i)^to ", ""));
            return line.plain(new UpdateOrder(line.id(), number, News.CHANGED, from.words(), from.tail(), ""));
        }
        News news = word.equals("filled") ? News.FILLED : word.matches("ok.*|chased") ? News.CHASED : News.CANCELLED;
        return line.plain(new UpdateOrder(
                line.id(), number, news, word.equals("refused") ? ("refused " + rest).strip() : rest, "", ""));
    }

    private static ParsedLine visitor(MatchedLine line) {
        Matcher order = ON_ORDER.matcher(line.value());
        String number = order.find() ? order.group("number") : "";
        Split status = Split.by(STATUS_LAST, "status", order.replaceFirst(""));
        Split from = Split.by(FROM, "from", status.words());
        Split early = status.tail().isEmpty()
                ? Split.by(STATUS_LAST, "status", from.words())
                : new Split(from.words(), status.tail());
        Matcher it = matched(
                VISITOR,
                early.words(),
                "Give its designator first, as in \"visitor XMR2140A from Marin order E-12 staged\".");
        return line.plain(new AddVisitor(
                line.id(),
                new VisitorWords(it.group("name"), part(it, "kind"), from.tail(), number),
                early.tail().isEmpty() ? null : StatusWords.meant(early.tail())));
    }

    private static Matcher matched(Pattern shape, String text, String otherwise) {
        Matcher match = shape.matcher(text);
        if (!match.matches()) {
            throw CommandGrammar.bad(otherwise);
        }
        return match;
    }

    private static String part(Matcher match, String group) {
        return Objects.requireNonNullElse(match.group(group), "");
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, CASE_INSENSITIVE);
    }
}
