// Takes the place of SignalR's client in the bundle, and connects to the tab's stand-in server.

export const HttpTransportType = {};
export const LogLevel = {};
export const HubConnectionState = { Connected: "Connected" };

export class HubConnectionBuilder {
  withUrl = () => this;
  configureLogging = () => this;
  build = () => window.connectToHub();
}
