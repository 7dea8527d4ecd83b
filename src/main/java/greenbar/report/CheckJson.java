package greenbar.report;

import com.google.gson.stream.JsonWriter;
import greenbar.card.Card;
import greenbar.card.Diagnostic;
import greenbar.card.Place;
import greenbar.proofread.Correction;
import greenbar.proofread.Finding;
import greenbar.proofread.Proof;
import greenbar.proofread.Suggestion;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/** What proofreading found, as the JSON that docs/check.md describes. */
public final class CheckJson {
  private final JsonWriter json;

  private CheckJson(JsonWriter json) {
    this.json = json;
    json.setIndent("  ");
  }

  public static String of(Proof proof) {
    StringWriter text = new StringWriter();
    try {
      new CheckJson(new JsonWriter(text)).document(proof);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private void document(Proof proof) throws IOException {
    json.beginObject();
    json.name("sourceCards").value(proof.sourceCards());
    json.name("errors").value(proof.errors());
    json.name("warnings").value(proof.warnings());
    json.name("searchedAll").value(proof.searchedAll());
    json.name("diagnostics").beginArray();
    for (Finding finding : proof.findings()) {
      finding(finding);
    }
    json.endArray();
    json.name("listings").beginArray();
    for (Proof.Recovery listing : proof.listings()) {
      json.beginObject().name("file").value(listing.file());
      cards("cards", listing.cards());
      cards("passedOver", listing.passedOver());
      json.endObject();
    }
    json.endArray().endObject();
  }

  private void finding(Finding finding) throws IOException {
    Diagnostic found = finding.diagnostic();
    json.beginObject().name("severity").value(found.isError() ? "error" : "warning");
    place(found.place());
    json.name("message").value(found.message());
    json.name("advice").value(found.advice());
    json.name("text").value(found.place().card().text());
    json.name("suggestions").beginArray();
    for (Suggestion suggestion : finding.suggestions()) {
      json.beginObject().name("corrections").beginArray();
      for (Correction correction : suggestion.corrections()) {
        json.beginObject();
        place(correction.place());
        json.name("found").value(correction.found());
        json.name("read").value(correction.read());
        json.endObject();
      }
      json.endArray().endObject();
    }
    json.endArray().endObject();
  }

  private void place(Place place) throws IOException {
    json.name("file").value(place.card().file());
    json.name("card").value(place.card().number());
    json.name("column").value(place.column());
  }

  private void cards(String name, List<Card> cards) throws IOException {
    json.name(name).beginArray();
    for (Card card : cards) {
      json.beginObject().name("card").value(card.number());
      json.name("text").value(card.text()).endObject();
    }
    json.endArray();
  }
}
