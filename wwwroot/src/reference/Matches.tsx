import { Placeholder } from "../ui/Pane";
import { titles } from "./documents";
import { type Match, patternOf } from "./search";

const excerptLength = 200;
const lead = 50;

export function Matches({ matches, query, onChoose }: { matches: readonly Match[]; query: string; onChoose(match: Match): void }) {
  if (matches.length === 0) {
    return <Placeholder>Nothing in the references matches “{query}”.</Placeholder>;
  }

  return (
    <ul class="matches" aria-label="Matches">
      {matches.map((match) => (
        <li key={`${match.name} ${match.index}`}>
          <button type="button" class="menu-item" onClick={() => onChoose(match)}>
            <small>
              {titles[match.name]} › {match.entry.section}
              {match.isTranslation && <b> · for “{query}”</b>}
            </small>
            <Excerpt match={match} />
          </button>
        </li>
      ))}
    </ul>
  );
}

function Excerpt({ match: { excerpt: entry, words } }: { match: Match }) {
  const found = new RegExp(`(${words.map(patternOf).join("|")})`, "i");
  const text = entry.text.replaceAll("\t", " — ");
  const start = text.length > excerptLength ? text.lastIndexOf(" ", text.search(found) - lead) + 1 : 0;
  const end = start + excerptLength;
  const startsInCode = text.slice(0, start).split("`").length % 2 === 0;
  const marked = (piece: string) => piece.split(found).map((part, index) => (index % 2 ? <mark>{part}</mark> : part));
  const pieces = `${startsInCode ? "`" : ""}${text.slice(start, end)}`.split("`");

  return (
    <span>
      {start > 0 && "… "}
      {pieces.map((piece, index) => (index % 2 || entry.kind === "code" ? <code>{marked(piece)}</code> : marked(piece)))}
      {end < text.length && "…"}
    </span>
  );
}
