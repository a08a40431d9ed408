function build(records) {
  let text = "";
  for (let i = 0; i < records; i++) text += `item${i},${i * 7 % 1000};`;
  return text;
}

function scan(text) {
  let total = 0, start = 0;
  for (let i = 0, length = text.length; i < length; i++) {
    const character = text[i];
    if (character === ",") {
      total += i - start;
      start = i + 1;
    } else if (character === ";") {
      total += Number(text.slice(start, i));
      start = i + 1;
    }
  }
  return total;
}

function run() {
  let total = 0;
  for (let round = 0; round < 12; round++) total += scan(build(5000 + round));
  return total;
}
