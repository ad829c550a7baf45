// Visitors' browsers hold records like these. Never change this sample.
export const SAVED_VERSION_1 = {
  "tclts-demo/file/héllo.tcl": '{"version":1,"text":"puts \\"é\\"\\n"}',
  "tclts-demo/current": '{"version":1,"name":"héllo.tcl"}',
};

// Links like these are out in the world. Never change these samples.
export const LINK_VERSION_1 =
  "#share=1.eJyrVspLzE1VslLKOLwyJydfryQ5R0lHqSS1okTJSqmgtKRYIUbp8EqFD_NnNMQoxeQp1QIAwE8SgA";
export const LINK_VERSION_2 =
  "#share=2.eJyrVkrLzEktVrKKrlbKS8xNVbJSyji8MicnX68kOUdJR6kktaIEKFZQWlKsEKN0eKXCh_kzGmKUYvKUanXgOnIyk1CVF6eWKCQqGCrVxtYCAKHkIcE";
