package io.ryry.fetch;

import crawlercommons.robots.BaseRobotRules;
import crawlercommons.robots.SimpleRobotRules;
import crawlercommons.robots.SimpleRobotRules.RobotRulesMode;
import crawlercommons.robots.SimpleRobotRulesParser;
import io.ryry.input.Durations;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Fetches web pages as a robot should (RFC 9309), and leaves a site alone for as long as it asks. Not thread-safe. */
public final class Pages {
    private static final List<String> NAMES = List.of("ryry");
    private static final int ROBOTS_BYTES = 512 * 1024;
    private static final int MAX_SITES = 50;
    private static final Duration RULES_KEPT = Duration.ofDays(1);
    private static final Duration PAUSE = Duration.ofMinutes(1);
    private static final Duration LONGEST_CRAWL_DELAY = Duration.ofMinutes(1);

    private final Web web;
    private final Clock clock;
    private final Map<String, Site> sites = new LinkedHashMap<>(MAX_SITES, 0.75f, true);

    /** A site's rules, or the reason why it is left alone. */
    private record Site(BaseRobotRules rules, @Nullable FetchException closed, Instant until) {}

    public Pages(Web web, Clock clock) {
        this.web = web;
        this.clock = clock;
    }

    public <T> T get(URI url, Visit visit, int limitBytes, BiFunction<byte[], Reply, T> reader) throws FetchException {
        Web.Request request =
                new Web.Request(url, visit, "text/html, application/xhtml+xml, */*;q=0.1", limitBytes, Validators.NONE);
        try {
            return web.get(request, step -> obeyRobots(step, visit), reader).orElseThrow();
        } catch (FetchException e) {
            if (e.status() == 429 || e.retryAfter().isPresent()) {
                sites.put(Urls.origin(url), closed(e));
            }
            throw e;
        }
    }

    private void obeyRobots(URI url, Visit visit) throws FetchException {
        String origin = Urls.origin(url);
        Site site = sites.get(origin);
        if (site == null || !clock.instant().isBefore(site.until())) {
            site = readRules(url, visit);
            sites.put(origin, site);
            if (sites.size() > MAX_SITES) {
                sites.remove(sites.keySet().iterator().next());
            }
        }
        if (site.closed() != null) {
            throw new FetchException(site.closed().reason());
        }
        String robots = "the robots.txt of " + Urls.hostAndPort(url);
        if (site.rules().getCrawlDelay() > LONGEST_CRAWL_DELAY.toMillis()) {
            throw new FetchException(
                    robots + " asks for more than " + Durations.format(LONGEST_CRAWL_DELAY) + " between pages");
        }
        if (!site.rules().isAllowed(origin + Urls.pathAndQuery(url))) {
            throw new FetchException(robots + " forbids fetching this page");
        }
        web.pace(
                "pages of " + origin, Duration.ofMillis(Math.max(0, site.rules().getCrawlDelay())));
    }

    /** A site without rules allows all; one whose rules cannot be had allows nothing. */
    private Site readRules(URI page, Visit visit) {
        Instant until = clock.instant().plus(RULES_KEPT);
        try {
            URI url = Urls.resolve(page, "/robots.txt");
            Web.Request request =
                    new Web.Request(url, visit, "text/plain, */*;q=0.1", 4 * ROBOTS_BYTES, Validators.NONE);
            return new Site(
                    web.get(request, (bytes, reply) -> parse(Urls.origin(url), bytes))
                            .orElseThrow(),
                    null,
                    until);
        } catch (FetchException e) {
            if (e.status() >= 400 && e.status() < 500 && e.status() != 429) {
                return new Site(new SimpleRobotRules(RobotRulesMode.ALLOW_ALL), null, until);
            }
            return closed(e.status() == 0 ? e : e.saying("robots.txt cannot be read: " + e.reason()));
        }
    }

    private static BaseRobotRules parse(String origin, byte[] bytes) {
        return new SimpleRobotRulesParser(Long.MAX_VALUE, 0)
                .parseContent(
                        origin + "/robots.txt",
                        Arrays.copyOf(bytes, Math.min(bytes.length, ROBOTS_BYTES)),
                        "text/plain",
                        NAMES);
    }

    private Site closed(FetchException reason) {
        return new Site(
                new SimpleRobotRules(RobotRulesMode.ALLOW_NONE),
                reason,
                clock.instant().plus(reason.retryAfter().orElse(PAUSE)));
    }
}
