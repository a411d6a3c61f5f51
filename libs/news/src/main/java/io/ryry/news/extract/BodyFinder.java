package io.ryry.news.extract;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The general extractor. The core of the article is the region with most running text close beneath it. Where adverts
 * or pictures split an article into like parts, the other parts are then added.
 */
final class BodyFinder {
    /** What is left of a region's score one level up. */
    private static final double DECAY = 0.55;

    private static final int LEVELS_CLIMBED = 4;
    private static final Set<String> TEXT_TAGS = TextMeasures.list("p li ul ol blockquote pre dl dd dt tr tbody table");

    private final Outline outline;
    private final List<Region> regions;
    private final int headlineAt;

    private BodyFinder(Outline outline, Headline headline) {
        this.outline = outline;
        this.regions = outline.regions();
        this.headlineAt = regions.stream()
                .filter(region -> region.element.equals(headline.element()))
                .mapToInt(region -> region.from)
                .findFirst()
                .orElse(-1);
    }

    static List<TextBlock> find(Outline outline, Headline headline) {
        BodyFinder finder = new BodyFinder(outline, headline);
        return finder.withOtherParts(finder.core());
    }

    private Region core() {
        double[] scores = scores();
        double[] trust = trust();
        double[] proseBefore = new double[outline.blocks().size() + 1];
        for (int i = 0; i < outline.blocks().size(); i++) {
            TextBlock block = outline.blocks().get(i);
            proseBefore[i + 1] = proseBefore[i] + block.prose() * trust[block.region().index];
        }
        Region core = regions.get(0);
        double best = 0;
        for (Region region : regions) {
            double score =
                    scores[region.index] * trust[region.index] * (1 - (double) region.linked / (region.weight + 1));
            score *= ElementRole.isMarkedBody(region.element) ? 2 : region.role == ElementRole.BODY ? 1.4 : 1;
            if (headlineAt >= 0) {
                // The article is the first running text after its headline.
                double between = Math.max(0, proseBefore[region.from] - proseBefore[headlineAt]);
                score *= region.to <= headlineAt ? 0.4 : 0.3 + 0.7 / (1 + between / 1500);
            }
            if (score >= best && score > 0) {
                best = score;
                core = region;
            }
        }
        return core;
    }

    private double[] scores() {
        double[] scores = new double[regions.size()];
        for (TextBlock block : outline.blocks()) {
            scores[block.region().index] += block.prose();
        }
        for (int i = regions.size() - 1; i > 0; i--) {
            Region region = regions.get(i);
            Region parent = region.parent;
            if (parent != null && !region.role.isOutside()) {
                boolean paragraph = TEXT_TAGS.contains(region.tag()) || (region.size() == 1 && region.images == 0);
                boolean teaser = region.tag().equals("li") && region.size() > 1 && region.linked > 0;
                scores[parent.index] +=
                        scores[i] * (teaser ? DECAY / 2 : paragraph || parent.size() == region.size() ? 1 : DECAY);
            }
        }
        return scores;
    }

    /** How far the names on and above each region allow it to be the article. */
    private double[] trust() {
        double[] trust = new double[regions.size()];
        for (Region region : regions) {
            boolean holdsHeadline = region.from <= headlineAt && headlineAt < region.to;
            double own = holdsHeadline
                    ? 1
                    : region.role == ElementRole.RIVAL ? 0.05 : region.role == ElementRole.FURNITURE ? 0.3 : 1;
            trust[region.index] = own * (region.parent == null ? 1 : trust[region.parent.index]);
        }
        return trust;
    }

    private List<TextBlock> withOtherParts(Region found) {
        Region core = found;
        while (core.parent != null && TEXT_TAGS.contains(core.tag())) {
            core = core.parent;
        }
        Region whole = core;
        Region level = core;
        for (int climbed = 0;
                climbed < LEVELS_CLIMBED && level.parent != null && !level.tag().equals("article"); ) {
            Region parent = level.parent;
            if (parent.size() > level.size()) {
                climbed++;
                if (addsToArticle(parent, whole, core)) {
                    whole = parent;
                }
            }
            level = parent;
        }
        return whole.equals(core) ? outline.text(core) : betweenParts(whole, core);
    }

    private boolean addsToArticle(Region parent, Region whole, Region core) {
        double added = 0;
        for (TextBlock block : outline.text(parent)) {
            if (!whole.contains(block.region())) {
                if (block.region().tag().equals("h1") && block.region().from > core.from) {
                    return false;
                }
                added += isPart(block, parent, core) ? block.prose() : 0;
            }
        }
        return added > 60;
    }

    /** From the first part to the last, with the headings, quotations and lists that stand between them. */
    private List<TextBlock> betweenParts(Region whole, Region core) {
        List<TextBlock> blocks = new ArrayList<>();
        int kept = 0;
        for (TextBlock block : outline.text(whole)) {
            boolean part = core.contains(block.region()) || isPart(block, whole, core);
            if (part || kept > 0) {
                blocks.add(block);
                kept = part ? blocks.size() : kept;
            }
        }
        return blocks.subList(0, kept);
    }

    /** Whether a block lies in a twin of the core, or is a paragraph right beside it. */
    private static boolean isPart(TextBlock block, Region whole, Region core) {
        Region holder = block.region();
        if (holder.tag().equals("p") && whole.equals(holder.parent) && block.prose() > 0) {
            return whole.equals(core.parent) || (core.parent != null && core.parent.size() == core.size());
        }
        for (int up = 0; up < 3 && holder != null && !holder.equals(whole); up++, holder = holder.parent) {
            if (areTwins(holder, core)) {
                return true;
            }
        }
        return false;
    }

    private static boolean areTwins(Region one, Region other) {
        if (!one.tag().equals(other.tag())
                || one.tag().equals("article")
                || one.parent == null
                || other.parent == null) {
            return false;
        }
        String name = firstClass(one);
        return name.equals(firstClass(other))
                && (one.parent.equals(other.parent)
                        ? !name.isEmpty() || one.tag().equals("section")
                        : !name.isEmpty() && firstClass(one.parent).equals(firstClass(other.parent)));
    }

    private static String firstClass(Region region) {
        return TextMeasures.start(region.element.attr("class"), 100).strip().split("\\s", 2)[0];
    }
}
