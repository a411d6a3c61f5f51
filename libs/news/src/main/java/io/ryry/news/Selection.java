package io.ryry.news;

import java.util.List;

/**
 * What a filter makes of a listing, in the order for publishing.
 *
 * @param followUps items that did not pass, but may change or cancel something that once did
 */
public record Selection(List<Item> chosen, List<Item> followUps) {
    public static final Selection NONE = new Selection(List.of(), List.of());
}
