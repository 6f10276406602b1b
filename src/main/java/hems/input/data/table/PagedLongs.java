package hems.input.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A growing array of longs that start as 0. It never copies itself to grow, and equal neighbouring
 * pages are held once, so a column that is empty or constant takes almost no memory.
 */
final class PagedLongs {
  private static final int PAGE = 1024;
  private static final long[] ZEROS = new long[PAGE];

  private final List<long[]> pages = new ArrayList<>();
  private int open = -1;
  private int distinctPages;

  long get(int index) {
    int page = index / PAGE;
    return page < pages.size() ? pages.get(page)[index % PAGE] : 0;
  }

  void set(int index, long value) {
    int page = index / PAGE;
    if (page != open) {
      shareOpenPage();
      while (pages.size() <= page) {
        pages.add(ZEROS);
      }
      pages.set(page, pages.get(page).clone());
      distinctPages++;
      open = page;
    }
    pages.get(page)[index % PAGE] = value;
  }

  long bytes() {
    return (long) distinctPages * PAGE * Long.BYTES;
  }

  private void shareOpenPage() {
    if (open > 0 && Arrays.equals(pages.get(open), pages.get(open - 1))) {
      pages.set(open, pages.get(open - 1));
      distinctPages--;
    }
  }
}
