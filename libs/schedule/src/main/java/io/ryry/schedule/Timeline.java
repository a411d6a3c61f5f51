package io.ryry.schedule;

import io.ryry.input.Printable;
import java.util.List;

/** Every item of a schedule, in the order of sending. */
public record Timeline(List<Item> items) {
    public Timeline {
        items = List.copyOf(items);
    }

    /** The files and news slots still to go on the air. */
    public List<Item> onAir() {
        return items.stream().filter(Item::goesOnAir).toList();
    }

    /** "line 3: why" for each line that is invalid. A schedule with any is a broken edit. */
    public List<String> errors() {
        return items.stream()
                .filter(item -> item.status() == Item.Status.INVALID)
                .map(item -> "line " + item.line() + ": " + Printable.line(String.valueOf(item.problem())))
                .distinct()
                .toList();
    }
}
