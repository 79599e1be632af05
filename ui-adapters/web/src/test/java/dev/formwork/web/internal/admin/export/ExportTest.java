package dev.formwork.web.internal.admin.export;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwork.runtime.store.Submission;
import dev.formwork.runtime.store.SubmissionPage;
import dev.formwork.runtime.store.SubmissionStore;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Proxy;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.testng.annotations.DataProvider;
import org.testng.annotations.Test;

public class ExportTest {
  private static final String FACTS =
      "\uFEFF\"Submission id\",\"Submitted at (UTC)\",\"Submitted by\",\"Form version\",\"Rule versions\",";
  private static final String ROW = "\"s\",\"1970-01-01 00:00:00\",\"'=ann\",\"v1\",\"rules 1.0\",";

  @DataProvider
  Object[][] cells() {
    return new Object[][] {
      {"Zoë", "\"Zoë\""},
      {"a,\"b\"\nc", "\"a,\"\"b\"\"\nc\""},
      {"=1+1", "\"'=1+1\""},
      {" \u00a0=1+1", "\"' \u00a0=1+1\""},
      {"\tx", "\"'\tx\""},
      {"+49 30 1", "\"'+49 30 1\""},
      {"-2+3", "\"'-2+3\""},
      {"@SUM(A1)", "\"'@SUM(A1)\""},
      {"＝1", "\"'＝1\""},
      {"'tis", "\"''tis\""},
      {"01234", "\"'01234\""},
      {"4111111111111111", "\"'4111111111111111\""},
      {"12E3", "\"'12E3\""},
      {"0", "\"0\""},
      {"a=b", "\"a=b\""},
      {-12.5, "-12.5"},
      {3.0, "3"},
      {true, "true"},
      {null, ""}
    };
  }

  @Test(dataProvider = "cells")
  public void textThatASpreadsheetWouldRunOrDamageIsMarked(Object value, String cell) {
    assertThat(Csv.cell(value)).isEqualTo(cell);
  }

  @Test
  public void columnsThatOnlyLaterSubmissionsHaveStandBesideTheirKin() throws IOException {
    assertThat(csvOf("{\"rows\":[],\"z\":1}", "{\"rows\":[{\"n\":-1},{\"n\":2}],\"z\":2}"))
        .isEqualTo(
            FACTS + "\"rows[0].n\",\"rows[1].n\",\"z\"\r\n" + ROW + ",,1\r\n" + ROW + "-1,2,2\r\n");
  }

  @Test
  public void oddKeysNeitherCollideNorStartAFormula() throws IOException {
    assertThat(csvOf("{\"a\":{\"b\":1},\"a.b\":2,\"=x\":3}"))
        .isEqualTo(FACTS + "\"a.b\",\"[\"\"a.b\"\"]\",\"[\"\"=x\"\"]\"\r\n" + ROW + "1,2,3\r\n");
  }

  @Test
  public void valuesPastTheLastColumnAreKeptAsJson() throws IOException {
    String csv = csvOf("{\"n\":[" + "1,".repeat(Columns.MOST) + "7]}");

    assertThat(csv).contains("\"n[15999]\",\"Other values (JSON)\"\r\n");
    assertThat(csv).endsWith(",1,\"{\"\"n[16000]\"\":7}\"\r\n");
  }

  @Test
  public void csvEndsWhereItsColumnsWereGathered() throws IOException {
    List<String> data = new ArrayList<>(Collections.nCopies(45, "{\"a\":1}"));
    var out =
        new StringWriter() {
          @Override
          public void write(int character) {
            data.add("{\"late\":1}");
          }
        };

    new Export(storeOf(data, () -> {}), "f").writeCsv(out);

    assertThat(data).hasSize(46);
    assertThat(out.toString().lines()).hasSize(1 + 45);
  }

  @Test
  public void linesAreWrittenWhileTheStoreIsStillBeingRead() throws IOException {
    var out = new StringWriter();
    List<Long> writtenAtEachRead = new ArrayList<>();
    SubmissionStore store =
        storeOf(
            Collections.nCopies(45, "{\"a\":\"x\\ny\"}"),
            () -> writtenAtEachRead.add(out.toString().lines().count()));

    new Export(store, "f").writeJsonLines(out);

    assertThat(writtenAtEachRead).containsExactly(0L, 20L, 40L);
    assertThat(out.toString().lines())
        .hasSize(45)
        .allMatch(line -> line.endsWith("\"data\":{\"a\":\"x\\ny\"}}"));
  }

  private static String csvOf(String... data) throws IOException {
    var out = new StringWriter();
    new Export(storeOf(List.of(data), () -> {}), "f").writeCsv(out);
    return out.toString();
  }

  /** A store that can only be paged through. */
  private static SubmissionStore storeOf(List<String> data, Runnable onRead) {
    return (SubmissionStore)
        Proxy.newProxyInstance(
            SubmissionStore.class.getClassLoader(),
            new Class<?>[] {SubmissionStore.class},
            (proxy, method, arguments) -> {
              onRead.run();
              int from = arguments[1] == null ? 0 : Integer.parseInt((String) arguments[1]);
              int to = Math.min(data.size(), from + (int) arguments[2]);
              return new SubmissionPage(
                  data.subList(from, to).stream().map(ExportTest::submission).toList(),
                  to < data.size() ? Integer.toString(to) : null);
            });
  }

  private static Submission submission(String data) {
    return new Submission("s", "f", Instant.EPOCH, "v1", Map.of("rules", "1.0"), data, "=ann");
  }
}
