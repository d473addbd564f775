// While the form that fixes control limits is open, a click on a chart chooses the first piece of the run, and the next click its last.
const panel = document.getElementById('fix');
const { first, last } = panel.querySelector('form').elements;
const reports = [...first.options].map(option => option.value);
const points = [...document.querySelectorAll('.chart a')];
const reportOf = point => decodeURIComponent(point.getAttribute('href').split('/').pop());
let awaited = first;

function markRun() {
  const ends = [first.selectedIndex, last.selectedIndex];
  for (const point of points) {
    const place = reports.indexOf(reportOf(point));
    point.classList.toggle('chosen', panel.open && place >= Math.min(...ends) && place <= Math.max(...ends));
  }
}

function choose(event) {
  if (!panel.open) return;

  event.preventDefault();
  awaited.value = last.value = reportOf(event.currentTarget);
  awaited = awaited === first ? last : first;
  markRun();
}

points.forEach(point => point.addEventListener('click', choose));
panel.addEventListener('toggle', markRun);
panel.addEventListener('change', markRun);
markRun();
