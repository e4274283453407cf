// A JupyterLab extension that needs no build: JupyterLab asks of it only `init` and `get`.
(() => {
  const RUN_ALL = ["notebook:run-all-cells", "notebook:restart-run-all", "runmenu:run-all", "runmenu:restart-and-run-all"];
  const config = JSON.parse(document.getElementById("jupyter-config-data").textContent);

  const isCode = (cell) => cell.model.type === "code";
  const isForm = (cell) => isCode(cell) && cell.model.getMetadata("tags")?.includes("form");

  // The code up to the last form. Only Platebook's own notebooks run unasked, and only while
  // Jupyter trusts them, which it does not if somebody else has written the file.
  function cellsToStart(panel) {
    const cells = panel.content.widgets.filter(isCode);
    const known = config.platebookNotebooks?.includes(panel.context.path);
    const trusted = cells.every((cell) => cell.model.trusted);
    return known && trusted ? cells.slice(0, cells.findLastIndex(isForm) + 1) : [];
  }

  // From the top if the form is near it, so that the heading is seen too.
  async function showForm(notebook) {
    const index = notebook.widgets.findIndex(isForm);
    if (index < 0) return;
    notebook.activeCellIndex = 0;
    await notebook.scrollToItem(0, "start");
    const { node } = notebook.widgets[index];
    const below = node.getBoundingClientRect().top - notebook.node.getBoundingClientRect().top;
    if (!node.isConnected || below > 0.4 * notebook.node.clientHeight) {
      await notebook.scrollToItem(index, "start");
    }
  }

  async function keepRunning(panel, NotebookActions) {
    const session = panel.sessionContext;
    let starting = false;
    async function start() {
      const cells = cellsToStart(panel);
      // A cell that kills the kernel must not be run again and again.
      if (starting || !cells.length || !session.session?.kernel) return;
      starting = true;
      try {
        await NotebookActions.runCells(panel.content, cells, session);
      } finally {
        starting = false;
      }
    }

    await panel.context.ready;
    panel.revealed.then(() => showForm(panel.content));
    await session.ready;
    let restarted = false;
    session.statusChanged.connect((_, status) => {
      if (status.endsWith("restarting")) {
        restarted = !starting;
      } else if (status === "idle" && restarted) {
        restarted = false;
        start();
      }
    });
    session.kernelChanged.connect(start);
    start();
  }

  // The terminal says it too, but Jupyter's log soon scrolls that away.
  function warnIfOutOfDate(panel, commands) {
    const { path } = panel.context;
    const advice = config.platebookOutOfDate?.[path];
    if (!advice) return;
    const message = `Out of date. ${advice}`;
    commands.execute("apputils:notify", { message, type: "warning", options: { autoClose: 15000 } });
  }

  function plugin({ INotebookTracker, NotebookActions }) {
    return {
      id: "platebook-forms:start",
      autoStart: true,
      requires: [INotebookTracker],
      activate(app, notebooks) {
        const opened = (panel) => {
          keepRunning(panel, NotebookActions);
          app.restored.then(() => warnIfOutOfDate(panel, app.commands));
        };
        notebooks.forEach(opened);
        notebooks.widgetAdded.connect((_, panel) => opened(panel));
        // Run All ends at the last cell, far below the form.
        app.commands.commandExecuted.connect(async (_, { id, result }) => {
          const notebook = notebooks.currentWidget?.content;
          // A cell that has failed should stay in view.
          if (notebook && RUN_ALL.includes(id) && (await result) !== false) showForm(notebook);
        });
      },
    };
  }

  let shared;
  (window._JUPYTERLAB ??= {})["platebook-forms"] = {
    init: (scope) => (shared = scope),
    async get() {
      const [provided] = Object.values(shared["@jupyterlab/notebook"]);
      const notebookModule = (await provided.get())();
      return () => plugin(notebookModule);
    },
  };
})();
