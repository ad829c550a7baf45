# Programs run apart from the page, which stays responsive.
# Press Run, and then Stop.
puts "Looping for ever..."
while 1 {}
