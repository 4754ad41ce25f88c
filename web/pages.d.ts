// The remote commands that redraw a page's live parts.

declare var requestPremiseNotes: RemoteCommand;
declare var requestHospitals: RemoteCommand;
declare var requestHandover: RemoteCommand;
