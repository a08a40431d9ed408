"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

async function start() {
    const settings = vscode.workspace.getConfiguration("ferite");
    const command = settings.get("path");
    const server = { command, args: [...settings.get("arguments"), "--lsp"] };
    const documentSelector = ["file", "untitled"].map(scheme => ({ scheme, language: "ferite" }));
    const starting = new LanguageClient("ferite", "ferite", server, { documentSelector });
    try {
        await starting.start();
        client = starting;
    } catch {
        vscode.window.showErrorMessage(`Cannot start "${command} --lsp". Install the ferite command, or check the settings ferite.path and ferite.arguments.`);
    }
}

async function stop() {
    const running = client;
    client = undefined;
    await running?.stop();
}

exports.activate = context => {
    // Restarts wait for each other, so that quick changes of the settings leave one server.
    let started = start();
    context.subscriptions.push(vscode.workspace.onDidChangeConfiguration(change => {
        if (change.affectsConfiguration("ferite")) {
            started = started.then(stop).then(start, start);
        }
    }));
    return started;
};

exports.deactivate = stop;
