package hems.serve.http;

import hems.input.fault.BadText;
import hems.serve.desk.Refusal;
import hems.serve.desk.ServiceLimits;
import hems.serve.desk.Submission;
import hems.serve.work.Bundle;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A request's body: one document, or a form with that document and its files.
 *
 * @param name of the document among the files
 * @param all the files, with the document if there is one
 */
record Upload(String name, Bundle all) {
  private static final String FILES = "files";
  private static final int LONGEST_NAME = 255;

  /**
   * Reads the body, in memory.
   *
   * @param field of the form that holds the document
   * @param usualName for a document that comes without one
   */
  static Upload read(Context request, String field, String usualName, int mostBytes) {
    byte[] body = body(request, mostBytes);
    String type = Objects.requireNonNullElse(request.contentType(), "");
    if (!type.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      return new Upload(usualName, Bundle.of(Map.of(usualName, body)));
    }
    String name = usualName;
    int documents = 0;
    Map<String, byte[]> files = new TreeMap<>();
    for (FormParts.Part part : FormParts.of(type, body)) {
      boolean isDocument = part.field().equals(field);
      if (!isDocument && !List.of(FILES, FILES + "[]").contains(part.field())) {
        throw Refusal.badRequest(
            "a form has the fields `%s` and `files`, but this has %s"
                .formatted(field, BadText.quote(part.field())));
      }
      if (!isDocument && part.fileName().isEmpty() && part.bytes().length == 0) {
        continue; // a browser sends this for a field in which no file was chosen
      }
      String own =
          isDocument && List.of("", "-", "blob").contains(part.fileName())
              ? usualName
              : checked(part.fileName());
      if (isDocument && ++documents > 1) {
        throw Refusal.badRequest("the form has more than one `" + field + "`");
      }
      byte[] earlier = files.put(own, part.bytes());
      if (earlier != null && !Arrays.equals(earlier, files.get(own))) {
        throw Refusal.badRequest("two different files were sent as " + BadText.quote(own));
      }
      name = isDocument ? own : name;
    }
    if (files.size() > ServiceLimits.FILES) {
      throw new Refusal(
          Refusal.Reason.TOO_LARGE, "a request may hold %d files".formatted(ServiceLimits.FILES));
    }
    for (String file : files.keySet()) {
      if (files.keySet().stream().anyMatch(other -> other.startsWith(file + "/"))) {
        throw Refusal.badRequest(BadText.quote(file) + " is the name of both a file and a folder");
      }
    }
    return new Upload(name, Bundle.of(files));
  }

  static Submission scenario(Context request, List<String> arguments, int mostBytes) {
    Upload upload = read(request, "scenario", "scenario.yaml", mostBytes);
    if (upload.document().isEmpty()) {
      throw Refusal.badRequest("the form has no field `scenario`");
    }
    return new Submission(upload.name(), upload.all(), arguments);
  }

  Optional<byte[]> document() {
    return all.find(name);
  }

  /** Without the document. */
  Bundle files() {
    Map<String, byte[]> files = new TreeMap<>(all.files());
    files.remove(name);
    return Bundle.of(files);
  }

  private static String checked(String fileName) {
    String name = fileName.replace('\\', '/').replaceFirst("^(\\./)+", "");
    if (name.length() > LONGEST_NAME
        || name.chars().anyMatch(Character::isISOControl)
        || Stream.of(name.split("/", -1)).anyMatch(List.of("", ".", "..")::contains)) {
      throw Refusal.badRequest(
          "a file needs a name such as prices.csv or data/prices.csv, without `..` or a leading slash, but found "
              + BadText.quote(fileName));
    }
    return name;
  }

  private static byte[] body(Context request, int mostBytes) {
    long stated = request.req().getContentLengthLong();
    Refusal tooLarge =
        new Refusal(
            Refusal.Reason.TOO_LARGE,
            String.format(Locale.ROOT, "the request is beyond the limit of %,d bytes", mostBytes));
    if (stated > mostBytes && request.header("Expect") != null) {
      throw tooLarge;
    }
    try {
      InputStream in = request.req().getInputStream();
      byte[] body = in.readNBytes(stated > mostBytes ? 0 : mostBytes);
      // A client that is still sending would see a broken connection in place of the answer.
      if (in.skip(4L * mostBytes) > 0) {
        throw tooLarge;
      }
      return body;
    } catch (IOException e) {
      throw Refusal.badRequest("the request broke off before its end");
    }
  }
}
