const data = document.querySelector('qd-data');
const picker = document.querySelector('input');
const heading = document.querySelector('h1');

async function show(title, source) {
  data.view.sortDescriptions = [];
  Object.assign(data, source);
  await data.updateComplete;
  if (data.error) return;
  heading.textContent = title;
  document.getElementById('credit').hidden = true;
}

function openFile(file) {
  if (file) void show(file.name, { file });
}

document.getElementById('open').addEventListener('click', () => picker.click());
picker.addEventListener('change', () => openFile(picker.files[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});

// One array for each column is the quickest way to hand over many rows.
document.getElementById('million').addEventListener('click', () => {
  const count = 1_000_000;
  const cities = ['Århus', 'Lagos', 'Lima', 'Łódź', 'Osaka', 'Perth', 'Zürich'];
  const readings = { reading: new Int32Array(count), city: new Array(count), temperature: new Float64Array(count) };
  for (let row = 0; row < count; row++) {
    readings.reading[row] = row + 1;
    readings.city[row] = cities[Math.floor(Math.random() * cities.length)];
    readings.temperature[row] = Math.round(Math.random() * 500 - 100) / 10;
  }
  void show('A million made-up readings', { itemsSource: readings });
});
